// The job runner of staged/kernel.ts, in JavaScript, for a permutation of any width.
import * as K from '../staged/kernel';
import { kernelOn, readField } from '../staged/memory';

/** A state as words, and the generated code that permutes it. */
export interface Rounds extends Pick<K.Permutation, 'permute' | 'clear'> {
  readonly state: Int32Array;
}

// A partial block is put together here, in the kernel's own part of the memory. It is zero between uses.
const BLOCK = 0;

/** Makes a kernel with a memory of its own. */
export function jsKernel(state: K.Permutation): K.Kernel {
  const run: K.Kernel['run'] = (count, rounds) => {
    for (let index = 0; index < count; index++) runJob(kernel, state, index, rounds);
  };
  const kernel = kernelOn(new ArrayBuffer(K.MEMORY_SIZE), 1, run, state);
  return kernel;
}

function runJob(kernel: K.Kernel, state: K.Permutation, index: number, rounds: number): void {
  const { bytes, words, view } = kernel;
  const field = (offset: number): number => readField(kernel, index, offset);
  const rate = field(K.RATE);
  let offset = field(K.OFFSET);
  const permute = (): void => {
    state.permute(rounds);
    offset = 0;
  };
  const clearBlock = (): unknown => bytes.fill(0, BLOCK, BLOCK + K.STATE_SIZE);
  const addByte = (at: number, byte: number): void => {
    bytes[BLOCK + at] = byte;
    state.add(kernel, BLOCK, at, at + 1);
    bytes[BLOCK + at] = 0;
  };

  if (field(K.STATE) !== K.ZERO_STATE) {
    for (let i = 0, from = field(K.STATE) >> 2; i < 50; i++)
      view.setInt32(BLOCK + 4 * i, words[from + i], true);
    state.add(kernel, BLOCK, 0, K.STATE_SIZE);
    clearBlock();
  }

  for (let at = field(K.INPUT), end = at + field(K.INPUT_LENGTH); at < end;) {
    const count = Math.min(end - at, rate - offset);
    if ((offset | count) % 8 === 0) state.add(kernel, at - offset, offset, offset + count);
    else {
      bytes.copyWithin(BLOCK + offset, at, at + count);
      state.add(kernel, BLOCK, offset, offset + count);
      clearBlock();
    }
    at += count;
    offset += count;
    if (offset === rate) permute();
  }

  if (field(K.SUFFIX) !== K.NO_PADDING) {
    addByte(offset, field(K.SUFFIX));
    addByte(rate - 1, 0x80);
    permute();
  }

  for (let at = field(K.OUTPUT), end = at + field(K.OUTPUT_LENGTH); at < end;) {
    if (offset === rate) permute();
    const count = Math.min(end - at, rate - offset);
    if (offset === 0 && count % 8 === 0) state.extract(kernel, at, count);
    else {
      state.extract(kernel, BLOCK, offset + count);
      bytes.copyWithin(at, BLOCK + offset, BLOCK + offset + count);
      clearBlock();
    }
    at += count;
    offset += count;
  }

  const job = K.JOBS + index * K.JOB_SIZE;
  words[(job + K.OFFSET) >> 2] = offset;
  // The suffix holds the last bits of a message that ends inside a byte.
  words[(job + K.SUFFIX) >> 2] = K.NO_PADDING;
  if (field(K.SAVE) !== 0) {
    state.extract(kernel, BLOCK, K.STATE_SIZE);
    for (let i = 0, to = field(K.SAVE) >> 2; i < 50; i++) words[to + i] = view.getInt32(BLOCK + 4 * i, true);
    clearBlock();
  }
  state.clear();
}
