// A kernel's memory: writing jobs into it, how much it holds, and zeroing it afterwards.
import { ByteArray } from '../bytes/arrays';
import type { CheckedInput } from '../bytes/input';
import { claim, registerScratch, release } from '../bytes/recovery';
import { takeWords, writeWords } from './generated/js-words';
import * as K from './kernel';

/** The most input or output in one job of any kernel. It is long enough to hide the cost of a call. */
export const MAX_JOB_CAPACITY = 32768;

// Shorter input is faster to copy than to pass to native code.
const UNCOPIED_FROM = 1024;

// After a short hash, copying these zeros is faster than a call to `fill`.
const ZEROS = /* @__PURE__ */ new ByteArray(512);

function isBigEndian(): boolean {
  return new ByteArray(Int32Array.of(1).buffer)[0] === 0;
}

const IS_BIG_ENDIAN = /* @__PURE__ */ isBigEndian();

/** Makes a kernel of a block of memory and the function that runs its jobs. */
export function createKernel(
  memory: ArrayBuffer,
  slots: number,
  run: K.Kernel['run'],
  { native, permutation }: Pick<K.Kernel, 'native' | 'permutation'> = {},
): K.Kernel {
  const bytes = new ByteArray(memory);
  // `hasCapacity` wants room for a full job in every slot. That must fit twice, or a run would never have more jobs than slots.
  const share = (K.MEMORY_SIZE - K.DATA - K.STATE_SIZE) / (2 * slots) - K.STATE_SIZE;
  return registerScratch<K.Kernel>({
    slots,
    jobCapacity: Math.min(MAX_JOB_CAPACITY, share & -8),
    bytes,
    view: new DataView(memory),
    words: new Int32Array(memory),
    outputViews: [],
    run,
    native,
    permutation,
    isClaimed: false,
    zeroAll() {
      bytes.fill(0, 0, K.CONSTANTS).fill(0, K.JOBS);
      permutation?.clear();
    },
  });
}

/** Writes job number `index` into the table. */
export function writeJob(kernel: K.Kernel, index: number, job: K.Job): void {
  const { words } = kernel;
  const at = (K.JOBS + index * K.JOB_SIZE) >> 2;
  words[at + K.STATE / 4] = job.state;
  words[at + K.SAVE / 4] = job.save;
  words[at + K.RATE / 4] = job.rate;
  words[at + K.OFFSET / 4] = job.offset;
  words[at + K.INPUT / 4] = job.input;
  words[at + K.INPUT_LENGTH / 4] = job.inputLength;
  words[at + K.SUFFIX / 4] = job.suffix;
  words[at + K.OUTPUT / 4] = job.output;
  words[at + K.OUTPUT_LENGTH / 4] = job.outputLength;
  swapIfBigEndian(kernel, 4 * at, K.JOB_SIZE);
}

/** Writes a state's words to the address `at`. */
export function writeState(kernel: K.Kernel, at: number, words: readonly number[]): void {
  writeWords(kernel.words, at, words);
  swapIfBigEndian(kernel, at, K.STATE_SIZE);
}

/** Returns the words of the state at the address `at`, and zeroes them there. */
export function takeState(kernel: K.Kernel, at: number): number[] {
  swapIfBigEndian(kernel, at, K.STATE_SIZE);
  return takeWords(kernel.words, at);
}

/** Converts the words in `size` bytes at `at` between the host's byte order and little-endian, in either direction. */
export function swapIfBigEndian(kernel: K.Kernel, at: number, size: number): void {
  if (IS_BIG_ENDIAN)
    for (let i = at; i < at + size; i += 4) kernel.view.setInt32(i, kernel.words[i >> 2], true);
}

/** Reads the field at offset `field` of job number `index`. */
export function readField({ view }: K.Kernel, index: number, field: number): number {
  return view.getInt32(K.JOBS + index * K.JOB_SIZE + field, true);
}

/** Whether a table of `count` jobs, whose data ends at `end`, can take another. Room is reserved for `slots` jobs at a time. */
export function hasCapacity({ slots, jobCapacity }: K.Kernel, count: number, end: number): boolean {
  if (count % slots !== 0) return true;
  return count + slots <= K.MAX_JOBS && end + slots * (K.STATE_SIZE + jobCapacity) <= K.MEMORY_SIZE;
}

/** Whether `message` should be passed to the kernel where it is, and not copied into its memory. */
export function readsUncopied({ native }: K.Kernel, message: CheckedInput): message is Uint8Array {
  return native !== undefined && typeof message !== 'string' && message.length >= UNCOPIED_FROM;
}

/** The first address from `at` on where a state may start. */
export function aligned(at: number): number {
  return (at + 7) & -8;
}

/** Views the first `length` bytes at `DATA`. Short views are cached, since making one would slow a short hash by a tenth. */
export function outputView({ bytes, outputViews }: K.Kernel, length: number): Uint8Array {
  if (length > K.STATE_SIZE) return bytes.subarray(K.DATA, K.DATA + length);
  return (outputViews[length] ??= bytes.subarray(K.DATA, K.DATA + length));
}

/** Zeroes the memory from `DATA` up to `end`, and ends the claim on it. */
export function releaseKernel(kernel: K.Kernel, end: number): void {
  if (end > K.DATA + ZEROS.length) kernel.bytes.fill(0, K.DATA, end);
  else kernel.bytes.set(ZEROS, K.DATA);
  release(kernel);
}

/** Whether `count` jobs at once each give NIST's example for SHA3-256: 200 bytes of A3 hash to 79f38ade…9de31787. */
export function passesSelfTest(kernel: K.Kernel, count: number): boolean {
  const { bytes, view } = kernel;
  const digests = K.DATA + 200;
  const end = digests + 32 * count;
  claim(kernel);
  bytes.fill(0xa3, K.DATA, digests);
  for (let index = 0; index < count; index++) {
    writeJob(kernel, index, {
      state: K.ZERO_STATE,
      rate: 136,
      offset: 0,
      input: K.DATA,
      inputLength: 200,
      suffix: 0x06,
      output: digests + 32 * index,
      outputLength: 32,
      save: K.NO_SAVE,
    });
  }
  kernel.run(count, 24);
  let isRight = true;
  for (let at = digests; at < end; at += 32) {
    isRight &&= view.getUint32(at) === 0x79f38ade && view.getUint32(at + 28) === 0x9de31787;
  }
  releaseKernel(kernel, end);
  return isRight;
}
