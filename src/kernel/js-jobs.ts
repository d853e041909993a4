// The job runner of kernel.ts, in JavaScript, for a permutation of any width.
import * as K from './kernel';
import { kernelOn, readField } from './memory';

/** A state in a permutation's own form. It meets the kernel's memory only in whole states and whole blocks. */
export interface Permutation {
  /** XORs in the `length` bytes at `at`, and may read on to a multiple of 8. */
  readonly add: (kernel: K.Kernel, at: number, length: number) => void;
  /** Writes the first `length` bytes of the state to `at`, and may write on to a multiple of 8. */
  readonly extract: (kernel: K.Kernel, at: number, length: number) => void;
  readonly permute: (rounds: number) => void;
  readonly clear: () => void;
}

// A partial block is put together here, in the kernel's own part of the memory. It is zero between uses.
const BLOCK = 0;

/** Makes a kernel with a memory of its own. */
export function jsKernel(state: Permutation): K.Kernel {
  const kernel = kernelOn(new ArrayBuffer(K.MEMORY_SIZE), 1, (count, rounds) => {
    for (let index = 0; index < count; index++) runJob(kernel, state, index, rounds);
  });
  return kernel;
}

function runJob(kernel: K.Kernel, state: Permutation, index: number, rounds: number): void {
  const { bytes, words, view } = kernel;
  const field = (offset: number): number => readField(kernel, index, offset);
  const rate = field(K.RATE);
  let offset = field(K.OFFSET);
  const permute = (): void => {
    state.permute(rounds);
    offset = 0;
  };
  const flushBlock = (length: number): void => {
    state.add(kernel, BLOCK, length);
    bytes.fill(0, BLOCK, BLOCK + K.STATE_SIZE);
  };

  if (field(K.STATE) !== K.ZERO_STATE) {
    for (let i = 0, from = field(K.STATE) >> 2; i < 50; i++)
      view.setInt32(BLOCK + 4 * i, words[from + i], true);
    flushBlock(K.STATE_SIZE);
  }

  for (let at = field(K.INPUT), end = at + field(K.INPUT_LENGTH); at < end;) {
    const count = Math.min(end - at, rate - offset);
    if (offset === 0 && count % 8 === 0) state.add(kernel, at, count);
    else {
      bytes.copyWithin(BLOCK + offset, at, at + count);
      flushBlock(offset + count);
    }
    at += count;
    offset += count;
    if (offset === rate) permute();
  }

  if (field(K.SUFFIX) !== K.NO_PADDING) {
    bytes[BLOCK + offset] = field(K.SUFFIX);
    bytes[BLOCK + rate - 1] ^= 0x80;
    flushBlock(rate);
    permute();
  }

  for (let at = field(K.OUTPUT), end = at + field(K.OUTPUT_LENGTH); at < end;) {
    if (offset === rate) permute();
    const count = Math.min(end - at, rate - offset);
    if (offset === 0 && count % 8 === 0) state.extract(kernel, at, count);
    else {
      state.extract(kernel, BLOCK, offset + count);
      bytes.copyWithin(at, BLOCK + offset, BLOCK + offset + count);
      flushBlock(0);
    }
    at += count;
    offset += count;
  }

  words[(K.JOBS + index * K.JOB_SIZE + K.OFFSET) >> 2] = offset;
  if (field(K.SAVE) !== 0) {
    state.extract(kernel, BLOCK, K.STATE_SIZE);
    for (let i = 0, to = field(K.SAVE) >> 2; i < 50; i++) words[to + i] = view.getInt32(BLOCK + 4 * i, true);
    flushBlock(0);
  }
  state.clear();
}
