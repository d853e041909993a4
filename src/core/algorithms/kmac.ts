// KMAC and KMACXOF: SP 800-185, section 4.
import type { Bytes } from '../bytes/arrays';
import type { CheckedInput, Input } from '../bytes/input';
import { bytepad, encodeString, rightEncode } from '../keccak/encoders';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { cachedCSHAKE, derivedParams } from './cshake';
import {
  type Algorithm,
  checkCustomization,
  type CustomizationOptions,
  defineHash,
  type Strength,
} from './define';
import { rateAt } from './fips202';
import type { Plan } from './plan';

/** A MAC and key derivation function. The length is hashed too, so outputs of two lengths are unrelated. */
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
 * X is the message, which comes when the plan is run. `length` is L in bytes. KMACXOF has none, and encodes 0 in its place.
 */
export function KMAC(strength: Strength, K: CheckedInput, S: CheckedInput, length?: number): Plan {
  return cachedCSHAKE(strength, 'KMAC', S)
    .absorb(bytepad(encodeString(K), rateAt(strength)))
    .withTrailer([rightEncode(8 * (length ?? 0))])
    .withOutputLength(length);
}

function defineKmac(family: 'kmac' | 'kmacxof', strength: Strength): Algorithm {
  return defineHash({
    params: derivedParams(family, strength),
    takesKey: true,
    hashesLength: family === 'kmac',
    checkOptions: checkCustomization,
    plan: ({ key, options: S, length }) => KMAC(strength, key, S, length),
  });
}

/** KMAC128 (SP 800-185). The key has any length; 128 bits of security need at least as many in it. */
export const kmac128: Kmac = /* @__PURE__ */ defineKmac('kmac', 128);

/** KMAC256 (SP 800-185). The key has any length; 256 bits of security need at least as many in it. */
export const kmac256: Kmac = /* @__PURE__ */ defineKmac('kmac', 256);

/** KMACXOF128 (SP 800-185): a keyed stream of any length. */
export const kmacxof128: KmacXof = /* @__PURE__ */ defineKmac('kmacxof', 128);

/** KMACXOF256 (SP 800-185): a keyed stream of any length. */
export const kmacxof256: KmacXof = /* @__PURE__ */ defineKmac('kmacxof', 256);
