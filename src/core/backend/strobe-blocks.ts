// STROBE's whole blocks. Each depends on the one before, so each is a run of its own, and the state stays in the kernel's
// memory between them.
import { claim } from '../bytes/recovery';
import { countWork, singleKernel } from './active';
import { takeState, releaseKernel, swapIfBigEndian, writeState } from './job-table';
import { DATA, type Kernel, STATE_SIZE } from './kernel';
import { DECRYPT, MIX, type Rule } from './native/addon';
import { runOnStateAtData } from './one-job';
import { replaceWords, type WordState } from './word-state';

/**
 * Applies `rule` to `data`, which is whole blocks of `rate - 2` bytes, in place. After each block, the suffix and the last
 * padding bit both go into byte `rate - 1`, and the state is permuted. The rate is a multiple of 8, and the offset is 0.
 */
export function duplexBlocks(state: WordState, rule: Rule, data: Uint8Array): void {
  const { rate, rounds, suffix } = state;
  countWork(data.length);
  const kernel = singleKernel(state);
  claim(kernel);
  writeState(kernel, DATA, state.words);
  if (kernel.native) kernel.native.runOnBlocks(kernel.bytes.buffer, rounds, DATA, rate, suffix, rule, data);
  else {
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    for (let at = 0; at < data.length; at += rate - 2) {
      applyRule(kernel, rule, view, at, at + rate - 4);
      kernel.bytes[DATA + rate - 1] ^= suffix ^ 0x80;
      permuteAtData(kernel, rounds);
    }
  }
  replaceWords(state, takeState(kernel, DATA));
  releaseKernel(kernel, DATA + STATE_SIZE);
}

/** Permutes the state at `DATA`. In JavaScript, going through a job would slow STROBE by more than a tenth. */
function permuteAtData(kernel: Kernel, rounds: number): void {
  const { permutation } = kernel;
  if (permutation === undefined) return runOnStateAtData(kernel, rounds);
  permutation.xorIn(kernel, DATA, 0, STATE_SIZE);
  permutation.permute(rounds);
  permutation.extract(kernel, DATA, STATE_SIZE);
  permutation.clear();
}

/** Applies the rule to one block: to the 32-bit words of `data` from `at` up to `end`, and to the two bytes after them. */
function applyRule(kernel: Kernel, rule: Rule, data: DataView, at: number, end: number): void {
  const { words } = kernel;
  let i = DATA / 4;
  swapIfBigEndian(kernel, DATA, STATE_SIZE);
  for (; at < end; at += 4, i++) {
    const word = data.getInt32(at, true);
    const sum = words[i] ^ word;
    words[i] = rule === DECRYPT ? word : sum;
    if (rule !== MIX) data.setInt32(at, sum, true);
  }
  const half = data.getUint16(at, true);
  const sum = (words[i] & 0xffff) ^ half;
  words[i] ^= rule === DECRYPT ? sum : half;
  if (rule !== MIX) data.setUint16(at, sum, true);
  swapIfBigEndian(kernel, DATA, STATE_SIZE);
}
