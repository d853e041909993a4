// Digests of many short messages from one start state, which enters the kernel once a run and never leaves it.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { claim } from '../errors/recovery';
import { hasRoom, kernelFor } from './batch';
import { writeWords } from './generated/js-words';
import * as K from './kernel';
import { readBytes, releaseKernel, writeJob } from './memory';
import { isShort, sizeBound, writeMessage } from './short-digest';
import type { State } from './state';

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

/**
 * The digest of each message that is short enough for one job. The others leave holes, and their indices go into
 * `skipped`.
 */
export function digestShortMessages(
  recipe: Recipe,
  messages: readonly Message[],
  skipped: number[],
): Bytes[] {
  const { start, trailer, suffix, length } = recipe;
  const { rate, rounds } = start.shape;
  const digests = new Array<Bytes>(messages.length);
  const indices: number[] = [];
  const addresses: number[] = [];
  for (let next = 0; next < messages.length;) {
    const kernel = kernelFor(start.shape, messages.length - next);
    claim(kernel);
    let count = 0;
    let end = FIRST_INPUT;
    for (; next < messages.length && hasRoom(kernel, count, end); next++) {
      if (!isShort(sizeBound(messages[next]) + trailer.length, length)) {
        skipped.push(next);
        continue;
      }
      const size = writeWithTrailer(kernel, end, messages[next], trailer);
      writeJob(kernel, count, K.DATA, 0, rate, start.offset, end, size, suffix, length);
      indices[count] = next;
      addresses[count++] = end;
      end += Math.max(size, length);
    }
    writeWords(kernel.words, K.DATA, start.words);
    kernel.run(count, rounds);
    for (let job = 0; job < count; job++) {
      readBytes(kernel, addresses[job], length, (digests[indices[job]] = new ByteArray(length)), 0);
    }
    releaseKernel(kernel, end);
  }
  return digests;
}

/** Fills `output` with the digests of the whole, short chunks that make up `data`. */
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
    claim(kernel);
    writeWords(kernel.words, K.DATA, start.words);
    if (trailer.length === 0) kernel.bytes.set(sliceOf(data, first * size, count * size), FIRST_INPUT);
    for (let index = 0; index < count; index++) {
      const at = FIRST_INPUT + index * size;
      if (trailer.length > 0)
        writeWithTrailer(kernel, at, sliceOf(data, (first + index) * chunkSize, chunkSize), trailer);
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
    releaseKernel(kernel, digests + count * length);
    first += count;
  }
}

function writeWithTrailer(kernel: K.Kernel, at: number, message: Message, trailer: Uint8Array): number {
  const size = writeMessage(kernel, at, message);
  return trailer.length === 0 ? size : size + writeMessage(kernel, at + size, trailer);
}
