// The state as a 5 × 5 × w array of bits: FIPS 202, section 3.1.
import { type Bits, bitsBy, concatAll } from './bits';

/** `A[x][y][z]` is the standard's A[x, y, z], so `A[x][y]` is a lane. */
export type StateArray = readonly (readonly Bits[])[];

/** The values of x, and of y. */
export const FIVE = [0, 1, 2, 3, 4];

/** The state array whose lane (x, y) is `lane(x, y)`. */
export function stateBy(lane: (x: number, y: number) => Bits): StateArray {
  return FIVE.map((x) => FIVE.map((y) => lane(x, y)));
}

/** Section 3.1.2: A[x, y, z] = S[w(5y + x) + z]. */
export function fromBitString(S: Bits): StateArray {
  const w = S.length / 25;
  return stateBy((x, y) => bitsBy(w, (z) => S[w * (5 * y + x) + z]));
}

/** Section 3.1.3: the lanes in a row, plane by plane. */
export function toBitString(A: StateArray): Bits {
  return concatAll(FIVE.flatMap((y) => FIVE.map((x) => A[x][y])));
}

/** Reads this library's tuple: lane (x, y) is at x + 5y, and its bit z has the weight 2^z. */
export function fromLanes(lanes: readonly bigint[], width: number): StateArray {
  return stateBy((x, y) => bitsBy(width / 25, (z) => Number((lanes[x + 5 * y] >> BigInt(z)) & 1n)));
}

/** The inverse of {@link fromLanes}. */
export function toLanes(A: StateArray): bigint[] {
  const valueOf = (lane: Bits): bigint => lane.reduceRight((sum, bit) => 2n * sum + (bit ? 1n : 0n), 0n);
  return FIVE.flatMap((y) => FIVE.map((x) => valueOf(A[x][y])));
}
