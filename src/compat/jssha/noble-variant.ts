// SHA-1 and SHA-2 from noble, as jssha's variants.
import { hmac } from '@noble/hashes/hmac';
import type { CHash } from '@noble/hashes/utils';
import type { Running, Variant } from './variant';

type State = ReturnType<CHash['create']>;

function running(state: State): Running {
  return { update: (bytes) => void state.update(bytes), digest: () => state.clone().digest() };
}

/** The variant for one of noble's hashes. */
export function nobleVariant(hash: CHash): Variant {
  return {
    outputLength: hash.outputLen,
    start: () => running(hash.create()),
    startHmac: (key) => running(hmac.create(hash, key)),
  };
}
