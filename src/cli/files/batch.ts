// Hashes a few files on the calling thread, with one open at a time.
import { closeSync, openSync, readSync } from 'node:fs';
import { absorbMany, encodeString } from '../../index';
import { algorithmNamed } from '../algorithm-names';
import { codeOf, reasonOf } from '../failure';
import { STDIN } from '../io/descriptors';
import { pathOf } from '../io/names';
import { outputOf, startOf } from '../recipe';
import type { Job, OnBytes, Outcome } from './job';

/** A batch holds at most this many bytes, unless it is one file. */
export const BATCH_BYTES = 4 << 20;

// Reused, since a buffer for each file costs as much as reading it. A thread does one batch at a time.
let scratch: Buffer | undefined;

/** Files that fit are read whole and hashed side by side, through SIMD. The others are streamed. */
export async function digestBatch(
  jobs: readonly Job[],
  threads: number,
  onBytes: OnBytes,
): Promise<Outcome[]> {
  const outcomes = new Array<Outcome>(jobs.length);
  const [indices, contents]: [number[], Uint8Array[]] = [[], []];
  let free = (scratch ??= Buffer.allocUnsafe(BATCH_BYTES));
  for (const [index, job] of jobs.entries()) {
    try {
      const bytes = readWhole(job, free);
      if (bytes) {
        free = free.subarray(bytes.length);
        indices.push(index);
        contents.push(algorithmNamed(job.recipe.algorithm).isTuple ? encodeString(bytes) : bytes);
        onBytes(bytes.length);
      } else {
        const { absorbLong } = await import('./long');
        outcomes[index] = { pieces: outputOf(job.recipe, await absorbLong(job, threads, onBytes)) };
      }
    } catch (error) {
      outcomes[index] = { problem: reasonOf(error), code: codeOf(error) };
    }
  }
  const starts = indices.map((index) => startOf(jobs[index].recipe));
  absorbMany(starts, contents).forEach((s, i) => {
    outcomes[indices[i]] = { pieces: outputOf(jobs[indices[i]].recipe, s) };
  });
  return outcomes;
}

/** Returns nothing if the file does not fit. Its size is only a hint: those in /proc say that they are empty. */
function readWhole({ name, size }: Job, buffer: Buffer): Uint8Array | undefined {
  if (name === STDIN || size === undefined || size >= buffer.length) return undefined;
  const fd = openSync(pathOf(name), 'r');
  try {
    for (let at = 0, count; at < buffer.length; at += count) {
      count = readSync(fd, buffer, at, buffer.length - at, null);
      if (count === 0) return buffer.subarray(0, at);
    }
    return undefined;
  } finally {
    closeSync(fd);
  }
}
