// A suite is a file in suites/ that exports `rows`. A row compares two sides: our way to do some work, and a peer's.

/** One measurement of one side. */
export interface Reading {
  /** Milliseconds for one run, or MB. */
  readonly cost: number;
  /** What the work gave, as text. */
  readonly result: string;
}

/** Takes one reading. */
export type Read = () => Reading | Promise<Reading>;

/** Prepares a side and returns its `Read`, or says why it cannot run here. Nothing slow happens before this call. */
export type Side = () => Read | string | Promise<Read | string>;

/** Two ways to do the same work. */
export interface Row {
  /** Rows of one suite that share this name share their `ours`. */
  readonly work: string;
  readonly ours: Side;
  /** The name of the other side. */
  readonly peer: string;
  readonly theirs: Side;
  /** The target of the ratio. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** Set if the ratio is our cost over the peer's. Otherwise it is how many times as fast ours is. */
  readonly ratioOfCosts?: boolean;
  /** Set if the sides compute different functions. Otherwise their results must be equal. */
  readonly differentResults?: boolean;
  /** How many pairs of readings to take, if not `PAIRS`. */
  readonly pairs?: number;
  /** The bytes in one run, if the figures are to be rates rather than times. */
  readonly bytes?: number;
  /** Set if the costs are memory, not time. */
  readonly isMemory?: boolean;
}

/** A measured row, with each side's median cost. */
export interface Figures extends Omit<Row, 'ours' | 'theirs'> {
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  /** The lowest and the highest ratio, if several processes measured it. */
  readonly range?: readonly [number, number];
}

/** A row's figures, or a sentence that says why it was skipped. */
export type Outcome = Figures | string;

/** How many pairs of readings a row takes, unless it says otherwise. */
export const PAIRS = 25;
