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

let constantBits: number[] | undefined;

/**
 * The constant that ι adds in a round of any index, negative too (FIPS 202, algorithms 5 and 6). It comes in
 * seven bits, of which bit j belongs at position 2^j − 1 of the lane.
 */
function roundConstantBits(roundIndex: number): number {
  constantBits ??= onePeriodOfConstants();
  return constantBits[((roundIndex % MAX_ROUNDS) + MAX_ROUNDS) % MAX_ROUNDS];
}

/** The low and high halves of the 64-bit constant of a round. */
export function roundConstantHalves(roundIndex: number): readonly [number, number] {
  const bits = roundConstantBits(roundIndex);
  let low = 0;
  for (let j = 0; j < 6; j++) low |= ((bits >> j) & 1) << ((1 << j) - 1);
  return [low, (bits >> 6) << 31];
}

function onePeriodOfConstants(): number[] {
  const constants: number[] = [];
  for (let register = 1; constants.length < MAX_ROUNDS;) {
    let bits = 0;
    for (let j = 0; j < 7; j++) {
      bits |= (register & 1) << j;
      register = (register << 1) ^ ((register >> 7) * 0x171);
    }
    constants.push(bits);
  }
  return constants;
}
