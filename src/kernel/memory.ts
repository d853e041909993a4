// Moving data into and out of a kernel's memory. Short runs go by loops, which beat a call into the engine.
import { ByteArray } from '../bytes/input';
import { roundConstantHalves } from '../permutation/constants';
import * as K from './kernel';

const SHORT_RUN = 64;

/** Wraps a block of memory and the function that works on it. */
export function kernelOn(buffer: ArrayBuffer, lanes: number, run: K.Kernel['run']): K.Kernel {
  return { lanes, bytes: new ByteArray(buffer), view: new DataView(buffer), run };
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

/** Stores a state's 50 words at `at`. */
export function writeWords({ view }: K.Kernel, at: number, words: readonly number[]): void {
  for (let i = 0; i < 50; i++) view.setInt32(at + 4 * i, words[i], true);
}

/** Fills `words` from the state at `at`. */
export function readWords({ view }: K.Kernel, at: number, words: number[]): void {
  for (let i = 0; i < 50; i++) words[i] = view.getInt32(at + 4 * i, true);
}

/** Copies `length` bytes from `at` into `target`, from index `start`. */
export function readBytes(
  { bytes }: K.Kernel,
  at: number,
  length: number,
  target: Uint8Array,
  start: number,
): void {
  if (length > SHORT_RUN) target.set(bytes.subarray(at, at + length), start);
  else for (let i = 0; i < length; i++) target[start + i] = bytes[at + i];
}

/** Zeroes the memory from `DATA` up to `end`. */
export function clearData({ bytes, view }: K.Kernel, end: number): void {
  if (end - K.DATA > SHORT_RUN) bytes.fill(0, K.DATA, end);
  else for (let at = K.DATA; at < end; at += 4) view.setInt32(at, 0);
}
