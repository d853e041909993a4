import type { Unchecked } from './types';

/** A hash in progress. An update that is cut off has taken all of its input or none. */
export interface Running {
  /** Takes `bytes`, and keeps no reference to them. */
  update(bytes: Uint8Array): void;
  /** The output so far, in an array that owns its buffer. More input may follow. */
  digest(length: number): Uint8Array;
  /** An equal hash that goes its own way. */
  copy(): Running;
}

/** What the class needs to know of one algorithm. */
export interface Variant {
  /** In bytes. Where it is absent, `getHash` is told. */
  readonly outputLength?: number;
  /** Which of `kmacKey`, `customization` and `funcName` it has a use for. */
  readonly takes?: readonly string[];
  /** Whether `start` has set a key, so that no other may follow. */
  readonly keyed?: boolean;
  /** Throws if these options rule out a second round. It runs before the input format is checked. */
  readonly checkRepeatable?: (options: Unchecked) => void;
  readonly start: (options: Unchecked) => Running;
  readonly startHmac?: (key: Uint8Array) => Running;
}

/** The variants of one entry, by jssha's names. */
export type Variants = ReadonlyMap<unknown, Variant>;

/** jssha's message for a key together with `numRounds`. */
export const ROUNDS_WITH_MAC = 'Cannot set numRounds with MAC';
