// One permutation as one job. Short hashes and inner loops would spend a tenth longer on it as a task or a digest.
import { ByteArray } from '../../bytes/input';
import { claim } from '../../errors/recovery';
import { readWords, writeWords } from '../generated/js-words';
import type { ReadonlyState } from '../state';
import * as K from './kernel';
import { outputView, releaseKernel, writeJob } from './memory';
import { singleKernel } from './select';

const END = K.DATA + K.STATE_SIZE;

/** The words of `state` once it is padded and permuted. */
export function paddedWords({ shape, words, offset }: ReadonlyState, suffix: number): number[] {
  const kernel = shape.kernel ?? singleKernel();
  claim(kernel);
  writeWords(kernel.words, K.DATA, words);
  writeJob(kernel, 0, K.DATA, K.DATA, shape.rate, offset, END, 0, suffix, 0);
  kernel.run(1, shape.rounds);
  const padded = readWords(kernel.words, K.DATA);
  releaseKernel(kernel, END);
  return padded;
}

// esbuild would inline an arrow, and then keep it in every bundle.
function isLittleEndian(): boolean {
  return new ByteArray(Int32Array.of(1).buffer)[0] === 1;
}

/** Whether a state's words, as they stand in memory, are its bytes. */
export const IS_LITTLE_ENDIAN: boolean = /* @__PURE__ */ isLittleEndian();

/** Permutes 200 bytes in place. It declines on a host where those are not a state's words as they stand. */
export function permuteBytes(state: Uint8Array, rounds: number): boolean {
  if (!IS_LITTLE_ENDIAN) return false;
  const kernel = singleKernel();
  claim(kernel);
  kernel.bytes.set(state, K.DATA);
  permuteAtData(kernel, rounds);
  state.set(outputView(kernel, K.STATE_SIZE));
  releaseKernel(kernel, END + 8);
  return true;
}

// Unsigned, as callers' words are, since a copy between two types is slower.
let atData: readonly [K.Kernel, Uint32Array] | undefined;

/** Permutes a state's 50 words in place. */
export function permuteWords(state: Uint32Array, rounds: number): void {
  const kernel = singleKernel();
  if (atData?.[0] !== kernel)
    atData = [kernel, new Uint32Array(kernel.bytes.buffer, K.DATA, K.STATE_SIZE / 4)];
  const words = atData[1];
  claim(kernel);
  words.set(state);
  permuteAtData(kernel, rounds);
  state.set(words);
  releaseKernel(kernel, END + 8);
}

// A block that is used up is permuted as soon as a further byte is wanted. Those 8 bytes of output follow the state.
function permuteAtData(kernel: K.Kernel, rounds: number): void {
  writeJob(kernel, 0, K.DATA, K.DATA, 8, 8, END, 0, K.NO_PADDING, 8);
  kernel.run(1, rounds);
}
