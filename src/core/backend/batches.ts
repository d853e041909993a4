// Many digests from one start state. That state is written once for each run, and no later state leaves the kernel.
import { ByteArray, type Bytes, subarrayOf } from '../bytes/arrays';
import type { CheckedInput } from '../bytes/input';
import { type Pieces, sizeOf, writePieces } from '../bytes/pieces';
import { claim } from '../bytes/recovery';
import { maxByteLengthOf, writeAt } from '../bytes/utf8';
import { cached } from '../cache';
import { batchKernel } from './active';
import { hasCapacity, readsUncopied, releaseKernel, writeJob, writeState } from './job-table';
import { DATA, type Kernel, MAX_JOBS, MEMORY_SIZE, NO_SAVE, STATE_SIZE } from './kernel';
import type { ReadonlyWordState } from './word-state';

/** What the digests of a batch have in common. Each is `length` bytes of output after `start`, its message and `trailer`. */
export interface Batch {
  readonly start: ReadonlyWordState;
  readonly trailer: Pieces;
  readonly length: number;
}

// The start state is at `DATA`.
const AFTER_START = DATA + STATE_SIZE;

// Digests up to this length get fixed places, so that the views by which they are copied out can be cached.
const SHORT_DIGEST = 64;
const viewsByKernel = /* @__PURE__ */ new WeakMap<Kernel, Uint8Array[]>();

/** The digest of each message. Where a message does not fit one job, the result has `undefined`. */
export function digestMessages(batch: Batch, messages: readonly CheckedInput[]): (Bytes | undefined)[] {
  const { start, trailer, length } = batch;
  const digests = new Array<Bytes | undefined>(messages.length);
  const trailerSize = sizeOf(trailer);
  const isShort = length <= SHORT_DIGEST;
  const indices: number[] = [];
  const outputs: number[] = [];
  for (let next = 0; next < messages.length;) {
    const kernel = batchKernel(start, messages.length - next);
    const { bytes } = kernel;
    const uncopied: Uint8Array[] = [];
    let count = 0;
    let end = AFTER_START + (isShort ? Math.min(messages.length - next, MAX_JOBS) * length : 0);
    claimForBatch(kernel, batch);
    for (; next < messages.length && hasCapacity(kernel, count, end); next++) {
      const message = messages[next];
      const isUncopied = readsUncopied(kernel, message);
      if ((isUncopied ? 0 : maxByteLengthOf(message)) + trailerSize + length > kernel.jobCapacity) continue;
      if (isUncopied) uncopied[count] = message;
      const size = writePieces(bytes, isUncopied ? end : end + writeAt(bytes, end, message), trailer) - end;
      outputs[count] = isShort ? AFTER_START + count * length : end;
      writeDigestJob(kernel, count, batch, end, size, outputs[count]);
      indices[count++] = next;
      end += Math.max(size, length);
    }
    if (count > 0) kernel.run(count, start.rounds, uncopied);
    const views = isShort ? digestViews(kernel, length, count) : [];
    for (let job = 0; job < count; job++) {
      digests[indices[job]] = new ByteArray(
        views[job] ?? bytes.subarray(outputs[job], outputs[job] + length),
      );
    }
    releaseKernel(kernel, end);
  }
  return digests;
}

/** Fills `output` with the digest of each `chunkSize` bytes of `data`. Returns false if a chunk does not fit one job. */
export function digestEqualChunks(
  batch: Batch,
  data: Uint8Array,
  chunkSize: number,
  output: Uint8Array,
): boolean {
  const { start, trailer, length } = batch;
  const total = data.length / chunkSize;
  const trailerSize = sizeOf(trailer);
  const kernel = batchKernel(start, total);
  const { bytes, native, jobCapacity } = kernel;

  if (native && readsUncopied(kernel, data) && trailerSize <= jobCapacity) {
    claimForBatch(kernel, batch);
    writePieces(bytes, AFTER_START, trailer);
    writeDigestJob(kernel, 0, { ...batch, length: 0 }, AFTER_START, trailerSize, AFTER_START);
    native.runOnChunks(bytes.buffer, start.rounds, data, chunkSize, output);
    releaseKernel(kernel, AFTER_START + trailerSize);
    return true;
  }

  const size = chunkSize + trailerSize;
  if (size + length > jobCapacity) return false;
  const fitting = Math.min(MAX_JOBS, Math.floor((MEMORY_SIZE - AFTER_START) / (size + length)));
  for (let first = 0, count; first < total; first += count) {
    count = Math.min(total - first, fitting - (fitting % kernel.slots));
    const digests = AFTER_START + count * size;
    claimForBatch(kernel, batch);
    // With no trailer between them, the chunks are copied in one go.
    if (trailerSize === 0) bytes.set(subarrayOf(data, first * size, count * size), AFTER_START);
    for (let job = 0, at = AFTER_START; job < count; job++, at += size) {
      if (trailerSize > 0) {
        bytes.set(subarrayOf(data, (first + job) * chunkSize, chunkSize), at);
        writePieces(bytes, at + chunkSize, trailer);
      }
      writeDigestJob(kernel, job, batch, at, size, digests + job * length);
    }
    kernel.run(count, start.rounds);
    output.set(bytes.subarray(digests, digests + count * length), first * length);
    releaseKernel(kernel, digests + count * length);
  }
  return true;
}

function claimForBatch(kernel: Kernel, { start }: Batch): void {
  claim(kernel);
  writeState(kernel, DATA, start.words);
}

function writeDigestJob(
  kernel: Kernel,
  index: number,
  { start, length }: Batch,
  input: number,
  inputLength: number,
  output: number,
): void {
  const { rate, offset, suffix } = start;
  const job = {
    state: DATA,
    rate,
    offset,
    input,
    inputLength,
    suffix,
    output,
    outputLength: length,
    save: NO_SAVE,
  };
  writeJob(kernel, index, job);
}

/** Views of the fixed places of at least `count` digests. Those for the latest length are cached. */
function digestViews(kernel: Kernel, length: number, count: number): readonly Uint8Array[] {
  const views = cached(viewsByKernel, kernel, () => []);
  if (views[0]?.length !== length) views.length = 0;
  for (let at = AFTER_START + views.length * length; views.length < count; at += length) {
    views.push(kernel.bytes.subarray(at, at + length));
  }
  return views;
}
