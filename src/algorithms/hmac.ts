// HMAC: FIPS 198-1, with the block size that FIPS 202, section 7 gives each hash, which is its rate.
import type { Bytes, Input, Message } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { absorbXored, hashOf, type HashPlan, nested, type NestedPlan } from '../plan/nested';
import type { Absorbing } from '../sponge/types';
import { overHash } from './shells/over-hash';
import type { Hash } from './types';

/** HMAC over one of `sha3_*` or `keccak*`. */
export interface Hmac {
  (hash: Hash, key: Input, data: Input): Bytes;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (hash: Hash, key: Input) => Absorbing;
}

/** K0, less its trailing zeros, is K, or H(K) if K is longer than a block. */
function K0(H: HashPlan, K: Message): Message {
  return byteLengthOf(K) > H.start.shape.rate ? hashOf(H, K) : K;
}

/** HMAC(K, text) = H((K0 ⊕ opad) ‖ H((K0 ⊕ ipad) ‖ text)). */
function HMAC(H: HashPlan, K0: Message): NestedPlan {
  return nested(absorbXored(H, K0, 0x5c), absorbXored(H, K0, 0x36));
}

/** HMAC (FIPS 198-1), for protocols that call for it. KMAC does the same job in fewer permutations. */
export const hmac: Hmac = /* @__PURE__ */ overHash('hmac', K0, HMAC);
