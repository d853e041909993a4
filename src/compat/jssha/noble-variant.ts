// SHA-1, SHA-2 and their HMAC, as jssha's variants, through noble's public API.
import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { HashState, Variant } from './base';

interface NobleHash {
  update(bytes: Uint8Array): NobleHash;
  digest(): Uint8Array;
  clone(): NobleHash;
}

/** noble's hash changes in place, so this changes only clones of it. */
function stateOf(hash: NobleHash): HashState {
  return {
    update: (bytes) => stateOf(hash.clone().update(bytes)),
    digest: () => hash.clone().digest(),
    copy: () => stateOf(hash),
  };
}

/** The variant for one of noble's SHA-1 and SHA-2 hashes. */
export function nobleVariant(hash: CHash): Variant {
  const empty = stateOf(hash.create());
  return {
    outputLength: hash.outputLen,
    start: () => empty,
    startHmac: (key) => stateOf(hmac.create(hash, key)),
  };
}
