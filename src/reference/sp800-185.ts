// SP 800-185. As in the standard, L is in bits and B is in bytes.
import { ascii, type Bits, bits, blocks, concat, concatAll, fromBytes, mod, zeros } from './bits';
import { Keccak, SHAKE, type Strength } from './fips202';

const rateInBytes = (strength: Strength): number => (1600 - 2 * strength) / 8;

/** The digits of x in base 256, the most significant first. Zero has one digit. */
function base256(x: number): number[] {
  return x < 256 ? [x] : [...base256(Math.floor(x / 256)), x % 256];
}

/** Section 2.3.1: the digits of x, then their count. */
export function right_encode(x: number): Bits {
  const digits = base256(x);
  return fromBytes([...digits, digits.length]);
}

/** Section 2.3.1: the count of the digits of x, then the digits. */
export function left_encode(x: number): Bits {
  const digits = base256(x);
  return fromBytes([digits.length, ...digits]);
}

/** Section 2.3.2. */
export function encode_string(S: Bits): Bits {
  return concat(left_encode(S.length), S);
}

/** Section 2.3.3: zeros up to a multiple of w bytes, and none where it is one already. */
export function bytepad(X: Bits, w: number): Bits {
  const z = concat(left_encode(w), X);
  return concat(z, zeros(mod(-z.length, 8 * w)));
}

/** Section 3.3. */
export function cSHAKE(strength: Strength, X: Bits, L: number, N: Bits, S: Bits): Bits {
  if (N.length === 0 && S.length === 0) return SHAKE(strength, X, L);
  const prefix = bytepad(concat(encode_string(N), encode_string(S)), rateInBytes(strength));
  return Keccak(2 * strength, concat(prefix, X, bits('00')), L);
}

/** Section 4.3. `bound` is the length that the input ends with: L, or 0 for the XOF. */
export function KMAC(strength: Strength, K: Bits, X: Bits, L: number, S: Bits, bound = L): Bits {
  const newX = concat(bytepad(encode_string(K), rateInBytes(strength)), X, right_encode(bound));
  return cSHAKE(strength, newX, L, ascii('KMAC'), S);
}

/** Section 4.3.1. */
export function KMACXOF(strength: Strength, K: Bits, X: Bits, L: number, S: Bits): Bits {
  return KMAC(strength, K, X, L, S, 0);
}

/** Section 5.3, with `bound` as in {@link KMAC}. */
export function TupleHash(strength: Strength, X: readonly Bits[], L: number, S: Bits, bound = L): Bits {
  const z = concatAll(X.map(encode_string));
  return cSHAKE(strength, concat(z, right_encode(bound)), L, ascii('TupleHash'), S);
}

/** Section 5.3.1. */
export function TupleHashXOF(strength: Strength, X: readonly Bits[], L: number, S: Bits): Bits {
  return TupleHash(strength, X, L, S, 0);
}

/** Section 6.3, with `bound` as in {@link KMAC}. */
export function ParallelHash(strength: Strength, X: Bits, B: number, L: number, S: Bits, bound = L): Bits {
  const digests = blocks(X, 8 * B).map((block) => cSHAKE(strength, block, 2 * strength, [], []));
  const z = concat(left_encode(B), concatAll(digests), right_encode(digests.length), right_encode(bound));
  return cSHAKE(strength, z, L, ascii('ParallelHash'), S);
}

/** Section 6.3.1. */
export function ParallelHashXOF(strength: Strength, X: Bits, B: number, L: number, S: Bits): Bits {
  return ParallelHash(strength, X, B, L, S, 0);
}
