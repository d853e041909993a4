// Moving data into and out of a kernel's memory. Short runs go by loops, which beat a call into the engine.
import { ByteArray } from '../../bytes/input';
import { release, watched } from '../../errors/recovery';
import { putWord } from '../state';
import * as K from './kernel';

const SHORT_RUN = 64;

// Enough for a state and a short message. Copying these costs half as much as a call to `fill`.
const ZEROS = /* @__PURE__ */ new ByteArray(512);

/** Wraps a block of memory and the function that works on it. */
export function kernelOn(
  buffer: ArrayBuffer,
  slots: number,
  run: K.Kernel['run'],
  permutation?: K.Permutation,
): K.Kernel {
  const bytes = new ByteArray(buffer);
  return watched<K.Kernel>({
    slots,
    bytes,
    words: new Int32Array(buffer),
    view: new DataView(buffer),
    outputViews: [],
    run,
    permutation,
    isDirty: false,
    scrub() {
      bytes.fill(0, 0, K.CONSTANTS).fill(0, K.JOBS);
      permutation?.clear();
    },
  });
}

/** Describes job number `index`. Its output overlays its input unless `output` says otherwise. */
export function writeJob(
  { words }: K.Kernel,
  index: number,
  state: number,
  save: number,
  rate: number,
  offset: number,
  input: number,
  inputLength: number,
  suffix: number,
  outputLength: number,
  output = input,
): void {
  const job = (K.JOBS + index * K.JOB_SIZE) >> 2;
  words[job + K.STATE / 4] = state;
  words[job + K.SAVE / 4] = save;
  words[job + K.RATE / 4] = rate;
  words[job + K.OFFSET / 4] = offset;
  words[job + K.INPUT / 4] = input;
  words[job + K.INPUT_LENGTH / 4] = inputLength;
  words[job + K.SUFFIX / 4] = suffix;
  words[job + K.OUTPUT / 4] = output;
  words[job + K.OUTPUT_LENGTH / 4] = outputLength;
}

/** Reads a field of job number `index`. */
export function readField({ words }: K.Kernel, index: number, field: number): number {
  return words[(K.JOBS + index * K.JOB_SIZE + field) >> 2];
}

/** The first address from `at` on where a state can be. */
export function aligned(at: number): number {
  return (at + 7) & -8;
}

/** Copies `length` bytes from `at` into `target`, from index `start`. */
export function readBytes(
  { bytes, view }: K.Kernel,
  at: number,
  length: number,
  target: Uint8Array,
  start: number,
): void {
  if (length > SHORT_RUN || length % 4 !== 0) return target.set(bytes.subarray(at, at + length), start);
  for (let i = 0; i < length; i += 4) putWord(target, start + i, view.getInt32(at + i, true));
}

/** Views the first `length` bytes at `DATA`. Short views are kept, since copying one is the fastest way out. */
export function outputView({ bytes, outputViews }: K.Kernel, length: number): Uint8Array {
  if (length > K.STATE_SIZE) return bytes.subarray(K.DATA, K.DATA + length);
  return (outputViews[length] ??= bytes.subarray(K.DATA, K.DATA + length));
}

/** Zeroes the memory from `DATA` up to `end`, and ends the claim on it. */
export function releaseKernel(kernel: K.Kernel, end: number): void {
  if (end > K.DATA + ZEROS.length) kernel.bytes.fill(0, K.DATA, end);
  else if (end > K.DATA + SHORT_RUN) kernel.bytes.set(ZEROS, K.DATA);
  else for (let at = K.DATA, { words } = kernel; at < end; at += 4) words[at >> 2] = 0;
  release(kernel);
}
