// The sponge that the other algorithms start from: FIPS 202, section 5.2.
import { keccakSponge, type BarePlan } from '../plan/plan';

/** The rate in bytes that leaves a capacity of 2n bits, and so gives n bits of security. */
export function rateAt(n: number): number {
  return (1600 - 2 * n) / 8;
}

/**
 * KECCAK[c](M ‖ suffix, d) = SPONGE[KECCAK-p[1600, 24], pad10*1, 1600 − c](M ‖ suffix, d).
 *
 * @param suffix - The domain bits, low bit first, and above them the first bit of the padding.
 */
export function KECCAK(c: number, suffix: number): BarePlan {
  return keccakSponge(rateAt(c / 2), 24, suffix);
}
