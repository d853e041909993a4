// What differs between the scalar and the SIMD module.
import { COMPLEMENTED, complementedRow, FIVE } from './round-plan';
import { get, int, tee } from './wat';

/** The order of the work in a round. Any order is correct; it decides how well registers are allocated. */
export interface Schedule {
  /** Lanes that stay in locals from round to round. The others go through memory. */
  readonly kept: readonly number[];
  /** Whether the next round's parities are gathered during χ, or read back afterwards. */
  readonly earlyParity: boolean;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** A kind of word, which holds the same lane of `states` Keccak states. */
export interface Target {
  readonly states: number;
  readonly type: 'i64' | 'v128';
  readonly complemented: readonly number[];
  readonly schedule: Schedule;
  /** Rotates left. It may use the local `$t`. */
  readonly rotate: (value: string, by: number) => string;
  /** Lane `x` of χ's output in row `y`, from the locals `$b0` to `$b4`. */
  readonly chi: (x: number, y: number) => string;
  /** Loads 8 bytes into every state's part of a word. */
  readonly broadcast: (offset: number, address: string) => string;
  /** Loads 8 bytes for each state, from an address of its own. */
  readonly gather: (addresses: readonly string[]) => string;
}

/** One state in 64-bit integers. */
export const SCALAR: Target = {
  states: 1,
  type: 'i64',
  complemented: COMPLEMENTED,
  schedule: {
    kept: [20, 21, 22, 23, 24],
    earlyParity: false,
    rows: FIVE,
    columns: FIVE,
    inputs: FIVE,
    outputs: FIVE,
  },
  rotate: (value, by) => `(i64.rotl ${value} (i64.const ${by}))`,
  chi: (x, y) => {
    const { base, left, right, operator } = complementedRow(y)[x];
    const [a, b, c] = [base, left, right].map((operand) =>
      operand.inverted ? `(i64.xor ${get(`b${operand.x}`)} (i64.const -1))` : get(`b${operand.x}`),
    );
    return `(i64.xor ${a} (i64.${operator} ${b} ${c}))`;
  },
  broadcast: (offset, address) => `(i64.load offset=${offset} ${address})`,
  gather: ([address]) => `(i64.load ${address})`,
};

/** Two states in 128-bit vectors, which have and-not but no rotation. */
export const SIMD: Target = {
  states: 2,
  type: 'v128',
  complemented: [],
  schedule: {
    kept: [5, 6, 9],
    earlyParity: true,
    rows: [0, 4, 3, 2, 1],
    columns: [4, 3, 1, 0, 2],
    inputs: [4, 1, 3, 2, 0],
    outputs: [1, 4, 2, 0, 3],
  },
  rotate: (value, by) => {
    // More of a core's ports can add than shift.
    const high =
      by === 1 ? `(i64x2.add ${tee('t', value)} ${get('t')})` : `(i64x2.shl ${tee('t', value)} ${int(by)})`;
    return `(v128.or ${high} (i64x2.shr_u ${get('t')} ${int(64 - by)}))`;
  },
  chi: (x) => `(v128.xor ${get(`b${x}`)} (v128.andnot ${get(`b${(x + 2) % 5}`)} ${get(`b${(x + 1) % 5}`)}))`,
  broadcast: (offset, address) => `(v128.load64_splat offset=${offset} ${address})`,
  gather: ([first, second]) => `(v128.load64_lane 1 ${second} (v128.load64_zero ${first}))`,
};
