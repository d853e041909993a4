// The operations that are a single job: a whole short hash, padding, and the bare permutation.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { maxSizeOf, type Pieces, writePieces } from '../bytes/pieces';
import { claim, release } from '../bytes/recovery';
import { cached } from '../cache';
import { singleKernel } from './active';
import {
  aligned,
  MAX_JOB_CAPACITY,
  outputView,
  takeState,
  releaseKernel,
  swapIfBigEndian,
  writeJob,
  writeState,
} from './job-table';
import { DATA, type Kernel, NO_SAVE, STATE_SIZE, ZERO_STATE } from './kernel';
import type { ReadonlyWordState } from './word-state';

const AFTER_STATE = DATA + STATE_SIZE;

/**
 * Absorbs `pieces` after `start`, pads, and squeezes `length` bytes into `output`, or else into a new array. `start` does
 * not change, and no later state leaves the kernel. Returns `undefined` if the work does not fit one job.
 */
export function tryDigestInOneJob(
  start: ReadonlyWordState,
  pieces: Pieces,
  length: number,
  output?: Uint8Array,
  suffix = start.suffix,
): Bytes | undefined {
  if (maxSizeOf(pieces) + length > MAX_JOB_CAPACITY) return undefined;
  const kernel = singleKernel(start);
  claim(kernel);
  // The memory holds the input, which the output overwrites, and after that the state, unless it is zero.
  const inputLength = writePieces(kernel.bytes, DATA, pieces) - DATA;
  const stateAddress = aligned(DATA + Math.max(inputLength, length));
  // A state with no words is all zeros.
  const isZero = start.words.length === 0;
  if (!isZero) writeState(kernel, stateAddress, start.words);
  writeJob(kernel, 0, {
    state: isZero ? ZERO_STATE : stateAddress,
    rate: start.rate,
    offset: start.offset,
    input: DATA,
    inputLength,
    suffix,
    output: DATA,
    outputLength: length,
    save: NO_SAVE,
  });
  kernel.run(1, start.rounds);
  if (output === undefined) output = new ByteArray(outputView(kernel, length));
  else output.set(outputView(kernel, length));
  releaseKernel(kernel, stateAddress + (isZero ? 0 : STATE_SIZE));
  return output as Bytes;
}

/** Pads and permutes: XORs in `suffix` at the offset, and 0x80 at the end of the block. Returns the words that result. */
export function paddedWords(state: ReadonlyWordState, suffix: number): number[] {
  const kernel = singleKernel(state);
  claim(kernel);
  writeState(kernel, DATA, state.words);
  runOnStateAtData(kernel, state.rounds, state.rate, state.offset, suffix);
  const words = takeState(kernel, DATA);
  release(kernel);
  return words;
}

/** Keccak-p on a serialized state, in place. */
export function permuteBytes(state: Uint8Array, rounds: number, kernel = singleKernel()): void {
  claim(kernel);
  kernel.bytes.set(state, DATA);
  runOnStateAtData(kernel, rounds);
  state.set(outputView(kernel, state.length));
  releaseKernel(kernel, AFTER_STATE);
}

// The state at `DATA` of each kernel, as unsigned words. A copy between arrays of one type is the fastest.
const wordViews = /* @__PURE__ */ new WeakMap<Kernel, Uint32Array>();

/** Keccak-p[1600] on 50 words, in place. */
export function permuteWords(state: Uint32Array, rounds: number): void {
  const kernel = singleKernel();
  const words = cached(wordViews, kernel, () => new Uint32Array(kernel.bytes.buffer, DATA, 50));
  claim(kernel);
  words.set(state);
  swapIfBigEndian(kernel, DATA, STATE_SIZE);
  runOnStateAtData(kernel, rounds);
  swapIfBigEndian(kernel, DATA, STATE_SIZE);
  state.set(words);
  releaseKernel(kernel, AFTER_STATE);
}

/**
 * Pads and permutes the state at `DATA`, where it lies. The defaults only permute it: in a block of one byte, the suffix
 * 0x80 and the last padding bit cancel out.
 */
export function runOnStateAtData(kernel: Kernel, rounds: number, rate = 1, offset = 0, suffix = 0x80): void {
  writeJob(kernel, 0, {
    state: DATA,
    rate,
    offset,
    input: AFTER_STATE,
    inputLength: 0,
    suffix,
    output: AFTER_STATE,
    outputLength: 0,
    save: DATA,
  });
  kernel.run(1, rounds);
}
