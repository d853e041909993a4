// Streams one file on its own: a pipe, standard input, a long tree, or whatever else a batch has left.
import { fstatSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { type Absorbing, absorbItem } from '../../index';
import { DEFAULT_POOL_SIZE } from '../../io/node/file-leaves';
import { absorbFile } from '../../io/node/index';
import { absorbParallel } from '../../io/threads/index';
import { codeOf, reasonOf } from '../failure';
import { chunksOf, joinUpTo, noteReading, readChunks, statsOf } from '../io/descriptors';
import { pathOf, STDIN } from '../io/names';
import { isTuple, outputOf, startOf, startOfFile } from '../recipe';
import { IS_OUTPUT, type Job, type Outcome } from './job';

/** What the streaming of a file may use. */
export interface StreamOptions {
  readonly threads: number;
  /** The file that is open as this descriptor is not hashed. */
  readonly outputFd?: number;
  /** Takes each count of bytes that were hashed. */
  readonly onBytes?: (bytes: number) => unknown;
}

const MAX_UNSIZED_ITEM = 32 << 20;

/** The digest of any kind of file. Every fault of a file is found and put into words here. */
export async function streamFile(job: Job, options: StreamOptions): Promise<Outcome> {
  try {
    if (isOpenAs(options.outputFd, job.name)) return { problem: 'is the output', code: IS_OUTPUT };
    return { digest: outputOf(job.recipe, await absorbWhole(job, options)) };
  } catch (error) {
    return { problem: reasonOf(error), code: codeOf(error) };
  }
}

/** It compares ids as bigints, since as numbers those of two files can be equal. */
function isOpenAs(fd: number | undefined, name: string): boolean {
  if (fd === undefined || name === STDIN) return false;
  const [open, named] = [fstatSync(fd, { bigint: true }), statSync(pathOf(name), { bigint: true })];
  return open.dev === named.dev && open.ino === named.ino;
}

async function absorbWhole({ name, recipe }: Job, options: StreamOptions): Promise<Absorbing> {
  const stats = statsOf(name);
  const size = stats.isFile() ? stats.size : 0;
  if (isTuple(recipe) && size === 0) return absorbItem(startOf(recipe), unsizedItem(name));
  const start = startOfFile(recipe, size);
  const end = await stream(start, name, options);
  const length = end.position - start.position;
  if (!isTuple(recipe) || length === size) return end;
  // Standard input may have begun inside its file. Then it is read again, with the size of the rest.
  if (name === STDIN && length < size && statsOf(name).size === size) {
    const restart = startOfFile(recipe, length);
    const again = await absorbParallel(restart, chunksOf(0, size - length));
    if (again.position - restart.position === length) return again;
  }
  throw new Error('its size changed while it was read, and TupleHash hashes the size first');
}

function stream(s: Absorbing, name: string, { threads, onBytes }: StreamOptions): Promise<Absorbing> {
  let reported = s.position;
  const onProgress = ({ position }: Absorbing): unknown => {
    const bytes = position - reported;
    reported = position;
    return onBytes?.(bytes);
  };
  const options = { threads, onProgress: onBytes && onProgress };
  if (name === STDIN) return absorbParallel(s, readChunks(STDIN), options);
  noteReading(name);
  // An accelerator's threads are those of Node's pool, which takes its size from here when it is first used.
  // On Windows, the pool does not see a change to `process.env`.
  const poolSize = Math.min(threads, availableParallelism());
  if (poolSize > DEFAULT_POOL_SIZE && process.platform !== 'win32')
    process.env.UV_THREADPOOL_SIZE ??= `${poolSize}`;
  return absorbFile(s, pathOf(name), options);
}

function unsizedItem(name: string): Uint8Array {
  const item = joinUpTo(MAX_UNSIZED_ITEM, readChunks(name));
  if (item) return item;
  throw new Error('TupleHash hashes the size first, so a pipe may hold 32 MiB at most; save it to a file');
}
