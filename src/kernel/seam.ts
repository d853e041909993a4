// The seam between sponges and whatever runs the permutation: five operations on the caller's own bytes.
import type { Bytes, Message } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import type { Kernel } from './staged/kernel';
import type { ReadonlyState, Shape, State } from './state';

/**
 * A backend may lack any operation, or decline one call of it, and then it has changed nothing. It keeps no
 * reference past a call, leaves no copy of a state or an input, and calls no public function.
 */
export interface Operations {
  /** How many states advance at once. A batch is best a multiple of it. */
  readonly statesAtOnce: number;
  /** What the job table runs on, in place of its own kernels. */
  readonly kernel?: Kernel;
  /** Runs each task to its end, or returns false. All have one number of rounds, and no two share a state. */
  readonly advance?: (tasks: readonly Task[]) => boolean;
  readonly digest?: Digest;
  readonly digestEach?: DigestEach;
  readonly digestChunks?: DigestChunks;
  readonly duplexBlocks?: DuplexBlocks;
}

/** Native code, which takes all the work on 1600 bits while it is plugged in. */
export interface Accelerator extends Operations {
  readonly name: string;
  /**
   * Reads leaves on another thread, and resolves to their joined digests, from the zero state. Where the file ends
   * or fails, the digests stop short. The file must stay open until then.
   */
  readonly digestFile: (shape: Shape, length: number, leaves: FileLeaves) => Promise<Uint8Array>;
}

/** `count` leaves of `size` bytes, from `position` on, in the file with that descriptor. */
export interface FileLeaves {
  readonly descriptor: number;
  readonly position: number;
  readonly count: number;
  readonly size: number;
}

/**
 * Absorbs `pieces` after `start`, or after the zero state, then pads as `shape` says and squeezes `length` bytes.
 * Returns them in `output` or else in a new array, or returns `undefined`. The output may overlay the input.
 */
export type Digest = (
  shape: Shape,
  start: ReadonlyState | undefined,
  pieces: Pieces,
  length: number,
  output?: Bytes,
) => Bytes | undefined;

/** Sets `digests[i]` to the digest of `messages[i]`. It skips those that are set, and may leave any unset. */
export type DigestEach = (batch: Batch, messages: readonly Message[], digests: (Bytes | undefined)[]) => void;

/** Fills `output` with the digests of the whole chunks that make up `data`, or returns false. */
export type DigestChunks = (batch: Batch, data: Uint8Array, chunkSize: number, output: Uint8Array) => boolean;

/** A byte of data is XORed into the state. */
export const MIX = 0;
/** The same, and the state's new byte replaces the data's. */
export const ENCRYPT = 1;
/** The data's byte replaces the state's, and the XOR of the two replaces the data's. */
export const DECRYPT = 2;

/** What STROBE does with each byte of data, and the state's byte beside it. */
export type Rule = typeof MIX | typeof ENCRYPT | typeof DECRYPT;

/**
 * Takes `data`, which is one or more whole blocks of `rate - 2` bytes, through `rule`, or returns false. The rate is a
 * multiple of 8, and the state is at offset 0. After each block, the suffix and the last padding bit are both added to
 * byte `rate - 1`, and the state is permuted.
 */
export type DuplexBlocks = (state: State, rule: Rule, data: Uint8Array) => boolean;

/** All that the digests of a batch have in common. */
export interface Batch {
  readonly start: ReadonlyState;
  /** Absorbed after each message. */
  readonly trailer: Pieces;
  /** The length of each digest. */
  readonly length: number;
}

/**
 * Work of any length on one state, in three steps, of which any may be empty:
 *
 * 1. absorb `input`, permuting as soon as a block is full;
 * 2. unless `suffix` is `NO_PADDING`, add it and the last padding bit, and permute;
 * 3. fill `output`, permuting only when a further byte is wanted.
 *
 * The counts let a backend take it in parts. It may leave them at zero.
 */
export interface Task {
  readonly state: State;
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  /** Becomes `NO_PADDING` once it is taken. */
  suffix: number;
  /** How much of the input is taken. */
  read: number;
  /** How much of the output is there. */
  written: number;
  /** How much more of it the running part makes. */
  expected: number;
}

/** A task that has not started. */
export function taskOf(state: State, input: Uint8Array, suffix: number, output: Uint8Array): Task {
  return { state, input, output, suffix, read: 0, written: 0, expected: 0 };
}
