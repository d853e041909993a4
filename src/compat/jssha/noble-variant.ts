// SHA-1, SHA-2 and their HMAC, as jssha's variants, through noble's public API.
import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { Running, Variant } from './variant';

interface NobleState {
  update(bytes: Uint8Array): NobleState;
  digest(): Uint8Array;
  clone(): NobleState;
}

/** Only clones are ever changed, so a call that is cut off cannot spoil the state, and copies may share it. */
class RunningNoble implements Running {
  constructor(private state: NobleState) {}

  update(bytes: Uint8Array): void {
    this.state = this.state.clone().update(bytes);
  }

  digest(): Uint8Array {
    return this.state.clone().digest();
  }

  copy(): Running {
    return new RunningNoble(this.state);
  }
}

/** The variant for one of noble's SHA-1 and SHA-2 hashes. */
export function nobleVariant(hash: CHash): Variant {
  const empty = hash.create();
  return {
    outputLength: hash.outputLen,
    start: () => new RunningNoble(empty),
    startHmac: (key) => new RunningNoble(hmac.create(hash, key)),
  };
}
