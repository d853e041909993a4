// The constants of Keccak-p: FIPS 202, section 3.
import { once } from '../cache';

/** The size of a Keccak state, in bits. */
export type Width = 25 | 50 | 100 | 200 | 400 | 800 | 1600;

/** Every width that FIPS 202 defines. */
export const WIDTHS: readonly Width[] = [25, 50, 100, 200, 400, 800, 1600];

/** The most rounds that one permutation runs. It is also the period of the round constants. */
export const MAX_ROUNDS = 255;

/** The number of rounds in Keccak-f at this width: 12 + 2ℓ, where a lane has 2^ℓ bits. */
export function fullRounds(width: Width): number {
  return 12 + 2 * (31 - Math.clz32(width / 25));
}

/** How far ρ rotates each lane, before reduction to the lane size (FIPS 202, algorithm 2). */
export function rotationOffsets(): number[] {
  const offsets = new Array<number>(25).fill(0);
  for (let t = 0, x = 1, y = 0; t < 24; t++, [x, y] = [y, (2 * x + 3 * y) % 5]) {
    offsets[x + 5 * y] = (((t + 1) * (t + 2)) / 2) % 64;
  }
  return offsets;
}

/** The index of the lane that π moves to (x, y) (FIPS 202, algorithm 3). */
export function piSource(x: number, y: number): number {
  return ((x + 3 * y) % 5) + 5 * x;
}

/**
 * The constants that ι adds (FIPS 202, algorithms 5 and 6) in the 255 rounds that end with round `end - 1`, oldest first. So
 * with an `end` of 24, the last 24 are those of Keccak-f[1600]. Each takes two words: its low half, and then its high half.
 */
export function roundConstantsBefore(end: number): Int32Array {
  const halves = new Int32Array(2 * MAX_ROUNDS);
  // Round i takes the seven bits from rc(7i) on. Stepping the LFSR of algorithm 5 seven times for each round would slow a
  // program's first hash by a tenth, so this steps it through one period, and `bits` holds rc(t) to rc(t + 6). Those
  // belong to round 73t, since 7 × 73 = 1 modulo the period of 255.
  for (let t = -6, register = 1, bits = 0; t < MAX_ROUNDS; t++) {
    bits = (bits >> 1) | ((register & 1) << 6);
    register = (register << 1) ^ ((register >> 7) * 0x171);
    if (t < 0) continue;
    const at = 2 * ((73 * t + MAX_ROUNDS - end) % MAX_ROUNDS);
    // Bit j belongs at position 2^j − 1 of the lane.
    halves[at] =
      (bits & 3) | ((bits & 4) << 1) | ((bits & 8) << 4) | ((bits & 16) << 11) | ((bits & 32) << 26);
    halves[at + 1] = (bits & 64) << 25;
  }
  return halves;
}

const constants: () => Int32Array = /* @__PURE__ */ once(() => roundConstantsBefore(MAX_ROUNDS));

/** The low and high halves of the constant of one round, whose index may be negative. */
export function roundConstantHalves(roundIndex: number): readonly [number, number] {
  const at = 2 * (((roundIndex % MAX_ROUNDS) + MAX_ROUNDS) % MAX_ROUNDS);
  return [constants()[at], constants()[at + 1]];
}
