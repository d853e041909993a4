// What the job table needs of a permutation: a block of scratch memory, and one function that runs the jobs
// described in it. The kernel generator reads the addresses here too.
import type { Scratch } from '../../errors/recovery';

export { NO_PADDING, STATE_SIZE } from '../state';

/**
 * Runs jobs. Each job does these steps in order, and any of them may be empty:
 *
 * 1. start from the 200-byte state at `STATE`, `OFFSET` bytes into a block of `RATE` bytes;
 * 2. absorb `INPUT_LENGTH` bytes from `INPUT`, permuting as soon as a block is full;
 * 3. unless `SUFFIX` is `NO_PADDING`, add it and the last padding bit, and permute;
 * 4. squeeze `OUTPUT_LENGTH` bytes to `OUTPUT`, permuting only when a further byte is wanted;
 * 5. unless `SAVE` is 0, store the state there. `OFFSET` is updated in any case.
 *
 * Branches and addresses depend on these fields alone, never on a state or its input.
 */
export interface Kernel extends Scratch {
  /** How many jobs advance at once, each in a slot of its own. A batch is best a multiple of it. */
  readonly slots: number;
  /** The scratch memory. Whoever writes to it calls `claim` first, and `releaseKernel` last. */
  readonly bytes: Uint8Array;
  /** The same memory, for jobs and states, which are words in the host's byte order. */
  readonly words: Int32Array;
  /** The same memory, for reading input and output a word at a time. */
  readonly view: DataView;
  /** Views of the first few bytes at `DATA`, by length, made as they are needed. */
  readonly outputViews: Uint8Array[];
  /** Runs the first `count` jobs at `JOBS`, and zeroes its own copies of their states. */
  readonly run: (count: number, rounds: number) => void;
  /** What a kernel in JavaScript runs its jobs on. It is zero between runs. */
  readonly permutation?: Permutation | undefined;
}

/** A state in a permutation's own form. It meets the kernel's memory in runs of 8 bytes. */
export interface Permutation {
  /** XORs in bytes `start` to `end` of the block at `at`, and may read out to multiples of 8 on both sides. */
  readonly add: (kernel: Kernel, at: number, start: number, end: number) => void;
  /** Writes the first `length` bytes of the state to `at`, and may write on to a multiple of 8. */
  readonly extract: (kernel: Kernel, at: number, length: number) => void;
  /** Runs the last `rounds` rounds. */
  readonly permute: (rounds: number) => void;
  /** Zeroes the state, and every copy of it. */
  readonly clear: () => void;
}

/** The address of a job's start state. This and the next eight are offsets of 32-bit fields within a job. */
export const STATE = 0;
/** Where to store the final state, or 0. */
export const SAVE = 4;
/** The block size in bytes. */
export const RATE = 8;
/** How many bytes of the current block are used. */
export const OFFSET = 12;
/** The address of the input. */
export const INPUT = 16;
/** The number of bytes to absorb. */
export const INPUT_LENGTH = 20;
/** The byte that starts the padding, or `NO_PADDING`. */
export const SUFFIX = 24;
/** Where the output goes. It may overlay the job's own input. */
export const OUTPUT = 28;
/** The number of bytes to squeeze. */
export const OUTPUT_LENGTH = 32;
/** The size of a job. */
export const JOB_SIZE = 36;

/** The address of a state that is always zero. All below it is the kernel's own. */
export const ZERO_STATE = 1024;
/** The address of the round constants, 8 bytes each, oldest round first. */
export const CONSTANTS = 1288;
/** Where the constant of the last round ends, and the jobs start. */
export const JOBS = 3328;
/** The most jobs in one run. */
export const MAX_JOBS = 256;
/** The first address for states, input and output. */
export const DATA = 12544;
/** The size of the memory: four WebAssembly pages, which stay in a core's cache. */
export const MEMORY_SIZE = 262144;
