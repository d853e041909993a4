// What a suite is made of. Both modes of the benchmark derive their rows from these.

/** One reading of one side. */
export interface Sample {
  /** Milliseconds for one run, or MB. */
  readonly cost: number;
  /** What the work gave, as text. */
  readonly result: string;
}

/** Takes one reading. */
export type Read = () => Sample | Promise<Sample>;

/** Makes one side ready, and returns the way to take a reading of it. Nothing costly happens before the call. */
export type Meter = () => Read | Promise<Read>;

/** Ends the name of a row that is measured on the best accelerator, and has a twin on WebAssembly. */
export const NATIVE = ', native';

/** What a row says of itself. */
export interface Label {
  /** Cases of one suite that share this name share their `ours`. */
  readonly work: string;
  /** What it is compared with. */
  readonly peer: string;
  /** Set if the costs are memory, not time. */
  readonly isMemory?: boolean;
  /** The bytes in one run, if the figures are to be rates rather than times. */
  readonly bytes?: number;
  /** Set if the ratio is our cost over the peer's. Otherwise it is how many times as fast ours is. */
  readonly ratioOfCosts?: boolean;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** Two ways to do the same work. */
export interface Case extends Label {
  readonly ours: Meter;
  /** A string says why the peer cannot run here. */
  readonly theirs: Meter | string;
  /** How many pairs of readings. */
  readonly pairs: number;
  /** Set if the sides compute different functions. Otherwise their results must be equal. */
  readonly differentResults?: boolean;
  /** Set if the row has no target against another commit. */
  readonly mayGetSlower?: boolean;
}

/** One line of the results. */
export interface Row extends Label {
  /** The two sides' median costs, for scale. */
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  /** The lowest and the highest ratio, if several processes measured it. */
  readonly range?: readonly [number, number];
}

/** A row, or a sentence that says what was skipped. */
export type Outcome = Row | string;
