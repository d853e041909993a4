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
import { FIRST_INPUT, fits, hasRoom, slotsOf, windowOf } from './room';
import { kernelFor } from './select-batch';

/** Leaves out each message that does not fit one job. */
export const digestEach: DigestEach = ({ start, trailer, length }, messages, digests) => {
  const { rate, rounds, suffix } = start.shape;
  const trailerSize = sizeOf(trailer);
  const indices: number[] = [];
  const addresses: number[] = [];
  for (let next = 0; next < messages.length;) {
    const kernel = kernelFor(start.shape, messages.length - next);
    const [slots, window] = [slotsOf(kernel), windowOf(kernel)];
    claim(kernel);
    let count = 0;
    let end = FIRST_INPUT;
    for (; next < messages.length && hasRoom(slots, window, count, end); next++) {
      const message = messages[next];
      if (digests[next] !== undefined || !fits(sizeBound(message) + trailerSize, length, window)) continue;
      const size = writePieces(kernel, end + writeAt(kernel.bytes, end, message), trailer) - end;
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
    count = Math.min(total - first, fitting - (fitting % slotsOf(kernel)));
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
