// FIPS 202, sections 5.2 and 6. As in the standard, every length here is in bits.
import { type Bits, bits, concat } from './bits';
import { Sponge } from './sponge';

/** The 128 or 256 in a function's name. Its capacity is twice that. */
export type Strength = 128 | 256;

/** Keccak[c](N, d). */
export function Keccak(c: number, N: Bits, d: number): Bits {
  return Sponge(1600, 24, 1600 - c, N, d);
}

/** SHA3-d(M). */
export function SHA3(d: number, M: Bits): Bits {
  return Keccak(2 * d, concat(M, bits('01')), d);
}

/** Keccak-d(M) as it was before FIPS 202 added a suffix, and as Ethereum uses it. */
export function LegacyKeccak(d: number, M: Bits): Bits {
  return Keccak(2 * d, M, d);
}

/** SHAKE128(M, d) and SHAKE256(M, d). */
export function SHAKE(strength: Strength, M: Bits, d: number): Bits {
  return Keccak(2 * strength, concat(M, bits('1111')), d);
}

/** RawSHAKE128(J, d) and RawSHAKE256(J, d). */
export function RawSHAKE(strength: Strength, J: Bits, d: number): Bits {
  return Keccak(2 * strength, concat(J, bits('11')), d);
}
