// Digests of many short messages from one start state, which enters the kernel once a run and never leaves it.
import { ByteArray } from '../../bytes/input';
import { sizeBound, sizeOf } from '../../bytes/pieces';
import { sliceOf } from '../../bytes/slices';
import { writeAt } from '../../bytes/utf8';
import { claim } from '../../errors/recovery';
import { writeWords } from '../generated/js-words';
import type { DigestChunks, DigestEach } from '../seam';
import { writePieces } from './digest';
import * as K from './kernel';
import { readBytes, releaseKernel, writeJob } from './memory';
import { FIRST_INPUT, fits, hasRoom, windowOf } from './room';
import { kernelFor } from './select-batch';

// A digest this short is fastest to copy out of a view that is kept, so it gets a fixed place, before the messages.
const SHORT_DIGEST = 64;

/** For each kernel, the views of those places, for the latest length. */
const keptViews = /* @__PURE__ */ new WeakMap<K.Kernel, Uint8Array[]>();

function digestViews(kernel: K.Kernel, length: number, count: number): readonly Uint8Array[] {
  let views = keptViews.get(kernel);
  if (views?.[0]?.length !== length) keptViews.set(kernel, (views = []));
  for (let at = FIRST_INPUT + views.length * length; views.length < count; at += length) {
    views.push(kernel.bytes.subarray(at, at + length));
  }
  return views;
}

/** Leaves out each message that does not fit one job. */
export const digestEach: DigestEach = ({ start, trailer, length }, messages, digests) => {
  const { rate, rounds, suffix } = start.shape;
  const trailerSize = sizeOf(trailer);
  const isShort = length <= SHORT_DIGEST;
  const indices: number[] = [];
  const outputs: number[] = [];
  for (let next = 0; next < messages.length;) {
    const kernel = kernelFor(start.shape, messages.length - next);
    const [slots, window] = [kernel.slots, windowOf(kernel)];
    claim(kernel);
    let count = 0;
    let end = FIRST_INPUT + (isShort ? Math.min(messages.length - next, K.MAX_JOBS) * length : 0);
    for (; next < messages.length && hasRoom(slots, window, count, end); next++) {
      const message = messages[next];
      if (digests[next] !== undefined || !fits(sizeBound(message) + trailerSize, length, window)) continue;
      const size = writePieces(kernel, end + writeAt(kernel.bytes, end, message), trailer) - end;
      const output = isShort ? FIRST_INPUT + count * length : (outputs[count] = end);
      writeJob(kernel, count, K.DATA, 0, rate, start.offset, end, size, suffix, length, output);
      indices[count++] = next;
      end += Math.max(size, length);
    }
    writeWords(kernel.words, K.DATA, start.words);
    if (count > 0) kernel.run(count, rounds);
    const views = isShort ? digestViews(kernel, length, count) : undefined;
    for (let job = 0; job < count; job++) {
      digests[indices[job]] = new ByteArray(
        views?.[job] ?? kernel.bytes.subarray(outputs[job], outputs[job] + length),
      );
    }
    releaseKernel(kernel, end);
  }
};

/** Declines chunks that do not fit one job. */
export const digestChunks: DigestChunks = ({ start, trailer, length }, data, chunkSize, output) => {
  const { shape, offset } = start;
  const { rate, rounds, suffix } = shape;
  const total = data.length / chunkSize;
  const size = chunkSize + sizeOf(trailer);
  if (!fits(size, length, windowOf(kernelFor(shape, total)))) return false;
  const fitting = Math.min(K.MAX_JOBS, Math.floor((K.MEMORY_SIZE - FIRST_INPUT) / (size + length)));
  for (let first = 0, count; first < total; first += count) {
    const kernel = kernelFor(shape, total - first);
    count = Math.min(total - first, fitting - (fitting % kernel.slots));
    const digests = FIRST_INPUT + count * size;
    claim(kernel);
    writeWords(kernel.words, K.DATA, start.words);
    if (size === chunkSize) kernel.bytes.set(sliceOf(data, first * size, count * size), FIRST_INPUT);
    for (let job = 0, at = FIRST_INPUT; job < count; job++, at += size) {
      if (size > chunkSize) {
        kernel.bytes.set(sliceOf(data, (first + job) * chunkSize, chunkSize), at);
        writePieces(kernel, at + chunkSize, trailer);
      }
      writeJob(kernel, job, K.DATA, 0, rate, offset, at, size, suffix, length, digests + job * length);
    }
    kernel.run(count, rounds);
    readBytes(kernel, digests, count * length, output, first * length);
    releaseKernel(kernel, digests + count * length);
  }
  return true;
};
