// STROBE's whole blocks, one at a time. The state stays in the kernel's memory, and meets the data there.
import { claim } from '../../errors/recovery';
import { readWords, writeWords } from '../generated/js-words';
import { DECRYPT, type Rule, ENCRYPT } from '../seam';
import { replaceWords, type Shape, type State } from '../state';
import * as K from './kernel';
import { releaseKernel, writeJob } from './memory';
import { IS_LITTLE_ENDIAN } from './permute';
import { singleKernel } from './select';

const END = K.DATA + K.STATE_SIZE;

/** The seam's `duplexBlocks`. It never declines. */
export function duplexBlocks(state: State, rule: Rule, data: Uint8Array): void {
  const { rate } = state.shape;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  withStateAtData(singleKernel(), state, (kernel) => {
    const permutation = IS_LITTLE_ENDIAN ? kernel.permutation : undefined;
    for (let at = 0; at < view.byteLength; at += rate - 2) {
      passBlock(kernel.words, rule, view, at, rate - 4);
      if (permutation) flushDirectly(kernel, permutation, state.shape);
      else flushAsJob(kernel, state.shape);
    }
  });
}

/** Has `work` change a state while that is at `DATA`. */
export function withStateAtData(kernel: K.Kernel, state: State, work: (kernel: K.Kernel) => void): void {
  claim(kernel);
  writeWords(kernel.words, K.DATA, state.words);
  work(kernel);
  replaceWords(state, readWords(kernel.words, K.DATA));
  releaseKernel(kernel, END);
}

/** Pads and permutes the state at `DATA`. */
function flushAsJob(kernel: K.Kernel, { rate, rounds, suffix }: Shape): void {
  writeJob(kernel, 0, K.DATA, K.DATA, rate, rate - 1, END, 0, suffix, 0);
  kernel.run(1, rounds);
}

/** The same, without the copies that a job in JavaScript makes of its state. */
function flushDirectly(kernel: K.Kernel, permutation: K.Permutation, { rate, rounds, suffix }: Shape): void {
  kernel.bytes[K.DATA + rate - 1] ^= suffix ^ 0x80;
  permutation.add(kernel, K.DATA, 0, K.STATE_SIZE);
  permutation.permute(rounds);
  permutation.extract(kernel, K.DATA, K.STATE_SIZE);
  permutation.clear();
}

/** A block is `whole` bytes of whole words, and then half a word. */
function passBlock(words: Int32Array, rule: Rule, view: DataView, at: number, whole: number): void {
  let word = K.DATA >> 2;
  const end = at + whole;
  if (rule === ENCRYPT) {
    for (; at < end; at += 4, word++) view.setInt32(at, (words[word] ^= view.getInt32(at, true)), true);
    view.setUint16(at, (words[word] ^= view.getUint16(at, true)), true);
  } else if (rule === DECRYPT) {
    for (; at < end; at += 4, word++)
      view.setInt32(at, words[word] ^ (words[word] = view.getInt32(at, true)), true);
    const last = (words[word] & 0xffff) ^ view.getUint16(at, true);
    view.setUint16(at, last, true);
    words[word] ^= last;
  } else {
    for (; at < end; at += 4, word++) words[word] ^= view.getInt32(at, true);
    words[word] ^= view.getUint16(at, true);
  }
}
