// Digests of many short messages from one start state, which enters the kernel once a run and never leaves it.
import { ByteArray, type Bytes } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { hasRoom, kernelFor } from './batch';
import * as K from './kernel';
import { clearData, readBytes, writeJob, writeWords } from './memory';
import { type State, WINDOW } from './task';

/** All that the digests of a batch have in common. */
export interface Recipe {
  readonly start: State;
  /** Absorbed after each message. */
  readonly trailer: Uint8Array;
  readonly suffix: number;
  /** The length of each digest. */
  readonly length: number;
}

const FIRST_INPUT = K.DATA + K.STATE_SIZE;

/** Whether a message of `size` bytes is short enough for the functions here. */
export function isShort({ trailer, length }: Recipe, size: number): boolean {
  return size + trailer.length + length <= WINDOW;
}

/** The digest of each message. */
export function digestShortMessages(recipe: Recipe, messages: readonly Uint8Array[]): Bytes[] {
  const { start, trailer, suffix, length } = recipe;
  const { rate, rounds } = start.shape;
  const digests: Bytes[] = [];
  const addresses: number[] = [];
  while (digests.length < messages.length) {
    const first = digests.length;
    const kernel = kernelFor(start.shape, messages.length - first);
    let count = 0;
    let end = FIRST_INPUT;
    writeWords(kernel, K.DATA, start.words);
    for (; first + count < messages.length && hasRoom(kernel, count, end); count++) {
      const size = writeMessage(kernel, end, messages[first + count], trailer);
      writeJob(kernel, count, K.DATA, 0, rate, start.offset, end, size, suffix, length);
      addresses[count] = end;
      end += Math.max(size, length);
    }
    kernel.run(count, rounds);
    for (let index = 0; index < count; index++) {
      const digest = new ByteArray(length);
      readBytes(kernel, addresses[index], length, digest, 0);
      digests.push(digest);
    }
    clearData(kernel, end);
  }
  return digests;
}

/** Fills `output` with the digests of the whole chunks that make up `data`. */
export function digestShortChunks(
  recipe: Recipe,
  data: Uint8Array,
  chunkSize: number,
  output: Uint8Array,
): void {
  const { start, trailer, suffix, length } = recipe;
  const { rate, rounds } = start.shape;
  const size = chunkSize + trailer.length;
  const fitting = Math.min(K.MAX_JOBS, Math.floor((K.MEMORY_SIZE - FIRST_INPUT) / (size + length)));
  for (let first = 0, total = data.length / chunkSize; first < total;) {
    const kernel = kernelFor(start.shape, total - first);
    const count = Math.min(total - first, fitting - (fitting % kernel.lanes));
    const digests = FIRST_INPUT + count * size;
    writeWords(kernel, K.DATA, start.words);
    if (trailer.length === 0) kernel.bytes.set(sliceOf(data, first * size, count * size), FIRST_INPUT);
    for (let index = 0; index < count; index++) {
      const at = FIRST_INPUT + index * size;
      if (trailer.length > 0)
        writeMessage(kernel, at, sliceOf(data, (first + index) * chunkSize, chunkSize), trailer);
      writeJob(
        kernel,
        index,
        K.DATA,
        0,
        rate,
        start.offset,
        at,
        size,
        suffix,
        length,
        digests + index * length,
      );
    }
    kernel.run(count, rounds);
    readBytes(kernel, digests, count * length, output, first * length);
    clearData(kernel, digests + count * length);
    first += count;
  }
}

function writeMessage({ bytes }: K.Kernel, at: number, message: Uint8Array, trailer: Uint8Array): number {
  bytes.set(message, at);
  if (trailer.length > 0) bytes.set(trailer, at + message.length);
  return message.length + trailer.length;
}
