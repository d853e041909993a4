// One round of Keccak-p as a plan, which the WebAssembly and JavaScript generators both follow.
import { piSource, rotationOffsets } from '../../src/core/keccak/constants';

/** The indices along a row or a column. */
export const FIVE: readonly number[] = [0, 1, 2, 3, 4];

/**
 * Without an and-not instruction, χ needs 25 NOTs a round. With these lanes stored inverted, it needs five:
 * the lane complementing transform of "Keccak implementation overview" (Bertoni et al.), section 2.2.
 */
export const COMPLEMENTED: readonly number[] = [1, 2, 8, 12, 17, 20];

/** One of the five values that enter χ in a row: a lane of the old state, after θ, rotated. */
export interface RowInput {
  readonly lane: number;
  readonly rotation: number;
}

/** A row input, by its place in the row, as it is or inverted. */
export interface Operand {
  readonly x: number;
  readonly inverted: boolean;
}

/** One lane of χ's output: `base ^ (left operator right)`. */
export interface RowOutput {
  readonly base: Operand;
  readonly left: Operand;
  readonly right: Operand;
  readonly operator: 'and' | 'or';
}

/** What ρ and π bring to row `y`. */
export function rowInputs(y: number): RowInput[] {
  return FIVE.map((x) => piSource(x, y)).map((lane) => ({ lane, rotation: rotationOffsets()[lane] }));
}

/** χ for row `y` of a state whose `COMPLEMENTED` lanes are inverted, with the fewest inversions. */
export function complementedRow(y: number): RowOutput[] {
  const candidates = Array.from({ length: 32 }, (_, ors) =>
    FIVE.map((x) => rowOutput(x, y, (ors >> x) & 1 ? 'or' : 'and')),
  );
  return candidates.reduce((best, row) => (inversions(row) < inversions(best) ? row : best));
}

// χ is `a ^ (~b & c)`, which is also `~a ^ (b | ~c)`.
function rowOutput(x: number, y: number, operator: 'and' | 'or'): RowOutput {
  const operand = (steps: number, wanted: boolean): Operand => {
    const at = (x + steps) % 5;
    return { x: at, inverted: wanted !== isInvertedAfterTheta(piSource(at, y)) };
  };
  const isOr = operator === 'or';
  const base = operand(0, isOr !== COMPLEMENTED.includes(x + 5 * y));
  return { base, left: operand(1, !isOr), right: operand(2, isOr), operator };
}

function isInvertedAfterTheta(lane: number): boolean {
  const columns = [(lane + 4) % 5, (lane + 1) % 5];
  const flips = COMPLEMENTED.filter((other) => columns.includes(other % 5)).length;
  return COMPLEMENTED.includes(lane) !== (flips % 2 === 1);
}

function inversions(row: readonly RowOutput[]): number {
  const operands = row.flatMap(({ base, left, right }) => [base, left, right]);
  return new Set(operands.filter(({ inverted }) => inverted).map(({ x }) => x)).size;
}
