// The one interface to whatever runs the permutation. A kernel is a block of memory and one function. The caller writes a
// table of jobs and their data into the memory, calls `run`, and reads the results. There are three implementations:
//
// - `runJob` in js/kernel.ts, which is the one to read first
// - WebAssembly, which scripts/kernels/ generates
// - the C in native/
//
// The last two get their addresses from this file. A job is as much work as fits in the memory. Longer work is a task, which
// tasks.ts cuts into jobs.
import type { Scratch } from '../bytes/recovery';
import type { Permutation } from './js/kernel';
import type { NativeKernels } from './native/addon';

/** One step of a sponge on Keccak-p, with its data in the kernel's memory. Any of its five parts may be empty. */
export interface Job {
  /** 1. Start from the state at this address, `offset` bytes into a block of `rate` bytes. */
  readonly state: number;
  readonly rate: number;
  readonly offset: number;
  /** 2. Absorb `inputLength` bytes from this address, and permute as soon as a block is full. */
  readonly input: number;
  readonly inputLength: number;
  /** 3. Unless this is `NO_PADDING`, XOR it in, set the last bit of the block, and permute. */
  readonly suffix: number;
  /** 4. Squeeze `outputLength` bytes to this address, which may be `input`. Permute only when a further byte is wanted. */
  readonly output: number;
  readonly outputLength: number;
  /** 5. Unless this is `NO_SAVE`, store the state at this address. The job's `offset` is updated in any case. */
  readonly save: number;
}

/** Runs jobs. Its branches and addresses depend on their fields alone, never on a state or its input. */
export interface Kernel extends Scratch {
  /** How many jobs it advances at once, by SIMD. A batch is best a multiple of this. */
  readonly slots: number;
  /** The most input or output in one job of several. A job that runs alone may have `MAX_JOB_CAPACITY`. */
  readonly jobCapacity: number;
  /** The memory. Whoever writes to it calls `claim` first, and `releaseKernel` last. */
  readonly bytes: Uint8Array;
  /** The same memory. Every number in it is little-endian. */
  readonly view: DataView;
  /** The same again, in the host's byte order. Whole states and jobs are copied faster through this. */
  readonly words: Int32Array;
  /** Views of the first few bytes at `DATA`, by length. See `outputView`. */
  readonly outputViews: Uint8Array[];
  /**
   * Runs the first `count` jobs of the table, with `rounds` rounds to a permutation, and zeroes its own copies of their
   * states. Only an accelerator takes `uncopied`: if there is an `uncopied[i]`, job `i` absorbs that before its own input.
   */
  readonly run: (count: number, rounds: number, uncopied?: readonly Uint8Array[]) => void;
  /** An accelerator has these functions too. Native code can read long input where it is, with no copy into the memory. */
  readonly native?: NativeKernels | undefined;
  /** A kernel in JavaScript has this too. It holds the state of the running job, outside the memory. */
  readonly permutation?: Permutation | undefined;
}

/** The size of a state in the memory, in bytes. A state of fewer than 1600 bits is followed by zeros. */
export const STATE_SIZE = 200;
/** The `suffix` of a job that does not pad. */
export const NO_PADDING = -1;
/** The `save` of a job whose final state is not needed. */
export const NO_SAVE = 0;

// A job in the table is nine 32-bit fields, at these offsets.

/** The offset of {@link Job.state}. */
export const STATE = 0;
/** The offset of {@link Job.save}. */
export const SAVE = 4;
/** The offset of {@link Job.rate}. */
export const RATE = 8;
/** The offset of {@link Job.offset}. */
export const OFFSET = 12;
/** The offset of {@link Job.input}. */
export const INPUT = 16;
/** The offset of {@link Job.inputLength}. */
export const INPUT_LENGTH = 20;
/** The offset of {@link Job.suffix}. */
export const SUFFIX = 24;
/** The offset of {@link Job.output}. */
export const OUTPUT = 28;
/** The offset of {@link Job.outputLength}. */
export const OUTPUT_LENGTH = 32;
/** The size of a job. */
export const JOB_SIZE = 36;

// The memory has these parts, in this order. Below the first is the kernel's own working space.

/** The address of a state that is always zero. */
export const ZERO_STATE = 1024;
/** The address of the 255 round constants, of 8 bytes each, oldest round first. */
export const CONSTANTS = 1288;
/** The address of the job table. */
export const JOBS = 3328;
/** The most jobs in the table. */
export const MAX_JOBS = 256;
/** The first address for the jobs' states, input and output. */
export const DATA = 12544;
/** The size of the memory: four WebAssembly pages, which stay in a core's cache. */
export const MEMORY_SIZE = 262144;
