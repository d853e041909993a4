// KMAC and KMACXOF: SP 800-185, section 4.
import type { Bytes, Input, Message } from '../bytes/input';
import { bytepad, encodeString, rightEncode } from '../encoding/encoders';
import type { Params } from '../machine/params';
import { absorb, type Plan, withOutputLength, withTrailer } from '../plan/plan';
import type { Absorbing } from '../sponge/types';
import { cSHAKE, CSHAKE_SUFFIX } from './cshake';
import { rateAt } from './keccak';
import { keyedHash, keyedXof } from './shells/keyed';
import type { CustomizationOptions, Strength } from './types';

/** A MAC and key derivation function. The length is bound: outputs of two lengths are unrelated. */
export interface Kmac {
  (key: Input, data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (key: Input, length: number, options?: CustomizationOptions) => Absorbing;
}

/** KMAC with an endless output: a shorter output is the start of a longer one. */
export interface KmacXof {
  (key: Input, data: Input, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that has absorbed the key. It is as secret as the key. */
  readonly sponge: (key: Input, options?: CustomizationOptions) => Absorbing;
}

/**
 * KMAC(K, X, L, S) = cSHAKE(bytepad(encode_string(K), rate) ‖ X ‖ right_encode(L), L, "KMAC", S).
 *
 * X is the message that the plan waits for. L is in bytes here. KMACXOF has none, and encodes 0 in its place.
 */
export function KMAC(n: Strength, K: Message, S: Message, L?: number): Plan {
  const keyed = absorb(cSHAKE(n, 'KMAC', S), bytepad(encodeString(K), rateAt(n)));
  return withOutputLength(withTrailer(keyed, [rightEncode(8 * (L ?? 0))]), L);
}

const FAMILY = { define: KMAC, suffix: CSHAKE_SUFFIX };

/** KMAC128 (SP 800-185). The key has any length; 128 bits of security need at least as many in it. */
export const kmac128: Kmac = /* @__PURE__ */ keyedHash('kmac', 128, FAMILY);

/** KMAC256 (SP 800-185). The key has any length; 256 bits of security need at least as many in it. */
export const kmac256: Kmac = /* @__PURE__ */ keyedHash('kmac', 256, FAMILY);

/** KMACXOF128 (SP 800-185): a keyed stream of any length. */
export const kmacxof128: KmacXof = /* @__PURE__ */ keyedXof('kmacxof', 128, FAMILY);

/** KMACXOF256 (SP 800-185): a keyed stream of any length. */
export const kmacxof256: KmacXof = /* @__PURE__ */ keyedXof('kmacxof', 256, FAMILY);
