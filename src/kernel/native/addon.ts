// What the C in native/ exports: an array of these, best first.
import type { Rule } from '../seam';

/**
 * The kernels for one set of instructions. `memory` holds a job table, as staged/kernel.ts describes it. Each function
 * checks all that it is given, and throws, with nothing changed, if any of it is out of bounds. None keeps a pointer.
 */
export interface NativeKernels {
  readonly name: string;
  /** How many states advance at once. */
  readonly slots: number;
  /** Runs the first `count` jobs. */
  readonly run: (memory: ArrayBuffer, rounds: number, count: number) => void;
  /** Runs one job for each input, which it absorbs from where it is, before the job's own. */
  readonly runOn: (memory: ArrayBuffer, rounds: number, ...inputs: Uint8Array[]) => void;
  /** Does the same with the first job for each chunk of `data`. Each fills an equal part of `output`. */
  readonly runOnChunks: (
    memory: ArrayBuffer,
    rounds: number,
    data: Uint8Array,
    chunkSize: number,
    output: Uint8Array,
  ) => void;
  /** The seam's `duplexBlocks`, for a rate from 3 to 200, on the state at the address `state`. It reads no job. */
  readonly runOnBlocks: (
    memory: ArrayBuffer,
    rounds: number,
    state: number,
    rate: number,
    suffix: number,
    rule: Rule,
    data: Uint8Array,
  ) => void;
  /** `Accelerator.digestFile`, for up to 65,536 leaves of up to 2 MiB. With no memory for it, it gives nothing. */
  readonly digestFile: (
    descriptor: number,
    position: number,
    count: number,
    size: number,
    rate: number,
    rounds: number,
    suffix: number,
    length: number,
  ) => Promise<ArrayBuffer | undefined> | undefined;
}
