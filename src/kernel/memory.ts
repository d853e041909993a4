// Moving data into and out of a kernel's memory. Short runs go by loops, which beat a call into the engine.
import { ByteArray, type Bytes } from '../bytes/input';
import { roundConstantHalves } from '../permutation/constants';
import * as K from './kernel';

const SHORT_RUN = 64;

/** Wraps a block of memory and the function that works on it. */
export function kernelOn(buffer: ArrayBuffer, lanes: number, run: K.Kernel['run']): K.Kernel {
  return { lanes, bytes: new ByteArray(buffer), view: new DataView(buffer), outputViews: [], run };
}

/** Fills the table at `CONSTANTS`, which ends with round 23. */
export function writeConstants({ view }: K.Kernel): void {
  for (let at = K.JOBS - 8, round = 23; at >= K.CONSTANTS; at -= 8, round--) {
    const halves = roundConstantHalves(round);
    view.setInt32(at, halves[0], true);
    view.setInt32(at + 4, halves[1], true);
  }
}

/** Describes job number `index`. Its output overlays its input unless `output` says otherwise. */
export function writeJob(
  { view }: K.Kernel,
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
  const job = K.JOBS + index * K.JOB_SIZE;
  view.setInt32(job + K.STATE, state, true);
  view.setInt32(job + K.SAVE, save, true);
  view.setInt32(job + K.RATE, rate, true);
  view.setInt32(job + K.OFFSET, offset, true);
  view.setInt32(job + K.INPUT, input, true);
  view.setInt32(job + K.INPUT_LENGTH, inputLength, true);
  view.setInt32(job + K.SUFFIX, suffix, true);
  view.setInt32(job + K.OUTPUT, output, true);
  view.setInt32(job + K.OUTPUT_LENGTH, outputLength, true);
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

/** Stores a word in four bytes, low byte first. */
export function putWord(target: Uint8Array, at: number, word: number): void {
  target[at] = word;
  target[at + 1] = word >> 8;
  target[at + 2] = word >> 16;
  target[at + 3] = word >> 24;
}

/** Copies the first `length` bytes at `DATA` into a new array. Copying a kept view is the fastest way. */
export function takeOutput({ bytes, outputViews }: K.Kernel, length: number): Bytes {
  if (length > SHORT_RUN) return bytes.slice(K.DATA, K.DATA + length);
  return new ByteArray((outputViews[length] ??= bytes.subarray(K.DATA, K.DATA + length)));
}

/** Zeroes the memory from `DATA` up to `end`. */
export function clearData({ bytes, view }: K.Kernel, end: number): void {
  if (end - K.DATA > SHORT_RUN) bytes.fill(0, K.DATA, end);
  else for (let at = K.DATA; at < end; at += 4) view.setInt32(at, 0);
}
