// Hashes a batch of regular files side by side, in the same way on the main thread and on a worker.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { statesAtOnce } from '../../core/backend/active';
import { absorb, type Absorbing, absorbMany, digest, digestMany, encodeString, toHex } from '../../index';
import type { Port } from '../../io/threads/protocol';
import { serve } from '../../io/threads/serve';
import { statsIfAny } from '../io/descriptors';
import { pathOf } from '../io/names';
import { isTuple, type Recipe, startOf, startOfFile } from '../recipe';
import type { Job } from './job';

/** Work for one thread. */
export interface Batch {
  readonly jobs: readonly Job[];
  /** Whether an earlier batch has found these files to be long. */
  readonly isLong: boolean;
  /** The descriptor of the file that the results go to, if that is not to be hashed. */
  readonly outputFd?: number;
  /** The bytes that the run has hashed. All threads add to it, for the progress bar. */
  readonly bytesDone: BigInt64Array;
}

/** What a batch learned of a file. With a size alone, it is long and needs a second batch. With nothing, it is streamed. */
export interface Result {
  digest?: string;
  size?: number;
}

/** The most files that one thread keeps open. No kernel has more states. */
export const MOST_OPEN = 8;

const SHORT_FILE = 64 << 10;
const CHUNK = 128 << 10;

// All files are read into this, since a new buffer costs as much as the read. It starts 64 bytes in, because some AMD
// processors copy five times as slowly to just past the start of a page, which is where a large buffer begins.
const scratch = new Uint8Array(64 + MOST_OPEN * CHUNK).subarray(64);

/** Gives the results in the order of the jobs. On long files it yields after each chunk, so that the caller can do more. */
export function* digestBatch(batch: Batch): Generator<void, Result[]> {
  return batch.isLong ? yield* digestLongFiles(batch) : digestShortFiles(batch);
}

/** Makes this thread a worker of the pool that also takes batches. */
export function serveBatches(port: Port): void {
  serve(port, (batch) => {
    const steps = digestBatch(batch as Batch);
    let step = steps.next();
    while (!step.done) step = steps.next();
    return step.value;
  });
}

/** Reads short files whole, and hashes as many at once as fit in `scratch` and share a recipe. */
function digestShortFiles({ jobs, outputFd, bytesDone }: Batch): Result[] {
  const output = outputFd === undefined ? undefined : fstatSync(outputFd);
  const results: Result[] = [];
  // Long files come in runs, so after one, the next file's size is asked for before it is read.
  let [used, wasShort] = [0, true];
  const contentOf = ({ name, isRegular }: Job, result: Result): Uint8Array | undefined => {
    // A `stat` adds a third to the cost of a short file, so a regular one is just read, unless it may be the output.
    const isWorthReading = isRegular && wasShort && !(output && output.size <= SHORT_FILE);
    const content = isWorthReading ? readShortFile(name, used) : undefined;
    if (content) return content;
    const stats = statsIfAny(name);
    // A pipe is not opened before its turn: it can be read only once, and one writer may feed several.
    if (!stats?.isFile() || (stats.ino === output?.ino && stats.dev === output.dev)) return undefined;
    wasShort = stats.size <= SHORT_FILE;
    if (wasShort) return readShortFile(name, used, stats.size);
    result.size = stats.size;
    return undefined;
  };
  while (results.length < jobs.length) {
    const { recipe } = jobs[results.length];
    const [read, contents]: [Result[], Uint8Array[]] = [[], []];
    for (used = 0; jobs[results.length]?.recipe === recipe && used + SHORT_FILE < scratch.length;) {
      const result: Result = { digest: undefined, size: undefined };
      const content = contentOf(jobs[results.length], result);
      results.push(result);
      if (!content) continue;
      read.push(result);
      contents.push(content);
      result.size = content.length;
      used += content.length;
    }
    digestsOf(recipe, contents).forEach((bytes, i) => (read[i].digest = toHex(bytes)));
    Atomics.add(bytesDone, 0, BigInt(used));
  }
  return results;
}

/** Returns undefined if the file is long or unreadable. The `expected` size spares the read that would find the end. */
function readShortFile(name: string, at: number, expected?: number): Uint8Array | undefined {
  const fd = tryOpen(name);
  if (fd === undefined) return undefined;
  let size = 0;
  // Files in /proc say that they are empty, and are not.
  for (let count = 1; count > 0 && (size === 0 || size !== expected) && size <= SHORT_FILE; size += count) {
    count = tryRead(fd, at + size, SHORT_FILE + 1 - size);
  }
  closeSync(fd);
  return size <= SHORT_FILE ? scratch.subarray(at, at + size) : undefined;
}

function digestsOf(recipe: Recipe, contents: readonly Uint8Array[]): Uint8Array[] {
  const messages = isTuple(recipe) ? contents.map((content) => encodeString(content)) : contents;
  // `digestMany` loads the addon, which one short file does not pay for.
  if (messages.length > 1) return digestMany(startOf(recipe), messages, recipe.length);
  return messages.map((message) => digest(absorb(startOf(recipe), message), recipe.length));
}

/** Keeps a file open for each state of the kernel, and absorbs one chunk of each at a time. */
function* digestLongFiles({ jobs, bytesDone }: Batch): Generator<void, Result[]> {
  const results = jobs.map((): Result => ({}));
  const atOnce = Math.min(statesAtOnce(), MOST_OPEN);
  let files: { readonly index: number; readonly fd: number; unread: number; sponge: Absorbing }[] = [];
  for (let index = 0; index < jobs.length || files.length > 0; yield) {
    for (; index < jobs.length && files.length < atOnce; index++) {
      const fd = tryOpen(jobs[index].name);
      if (fd === undefined) continue;
      const { size } = fstatSync(fd);
      files.push({ index, fd, unread: size, sponge: startOfFile(jobs[index].recipe, size) });
    }
    const counts = files.map(({ fd }, i) => tryRead(fd, i * CHUNK, CHUNK));
    const chunks = counts.map((count, i) => scratch.subarray(i * CHUNK, i * CHUNK + (count || 0)));
    const sponges = files.map(({ sponge }) => sponge);
    absorbMany(sponges, chunks).forEach((sponge, i) => {
      const file = Object.assign(files[i], { sponge, unread: files[i].unread - counts[i] });
      Atomics.add(bytesDone, 0, BigInt(chunks[i].length));
      if (counts[i] === CHUNK) return;
      closeSync(file.fd);
      // A file that failed, or has changed its size, gets no digest.
      if (file.unread === 0)
        results[file.index].digest = toHex(digest(sponge, jobs[file.index].recipe.length));
    });
    files = files.filter((_, i) => counts[i] === CHUNK);
  }
  return results;
}

function tryOpen(name: string): number | undefined {
  try {
    return openSync(pathOf(name), 'r');
  } catch {
    return undefined;
  }
}

/** Reads into `scratch`. Returns `NaN` if that fails: streaming the file will find the fault again, and report it. */
function tryRead(fd: number, at: number, length: number): number {
  try {
    return readSync(fd, scratch, at, length, null);
  } catch {
    return NaN;
  }
}
