// Streams one long file, a pipe or standard input.
import { availableParallelism } from 'node:os';
import { absorb, type Absorbing, absorbItem, leftEncode } from '../../index';
import { DEFAULT_POOL_SIZE } from '../../node/file-leaves';
import { absorbFile } from '../../node/index';
import { absorbParallel } from '../../threads/index';
import { algorithmNamed } from '../algorithm-names';
import { joinUpTo, readChunks, STDIN } from '../io/descriptors';
import { pathOf } from '../io/names';
import { UNWATCHED } from '../io/progress';
import { startOf } from '../recipe';
import type { Job, OnBytes } from './job';

const MAX_UNSIZED_ITEM = 32 << 20;

/** The sponge that has taken the whole file. For TupleHash, the file is the one item. */
export async function absorbLong(job: Job, threads: number, onBytes: OnBytes): Promise<Absorbing> {
  const { name, size, recipe } = job;
  const start = startOf(recipe);
  if (!algorithmNamed(recipe.algorithm).isTuple) return stream(start, name, threads, onBytes);
  if (!size) return absorbItem(start, unsizedItem(name));
  const framed = absorb(start, leftEncode(8n * BigInt(size)));
  const end = await stream(framed, name, threads, onBytes);
  if (end.position - framed.position === size) return end;
  throw new Error('its size changed while it was read, and TupleHash hashes the size first');
}

function stream(s: Absorbing, name: string, threads: number, onBytes: OnBytes): Promise<Absorbing> {
  let reported = s.position;
  const onProgress = ({ position }: Absorbing): void => {
    onBytes(position - reported);
    reported = position;
  };
  const options = { threads, onProgress: onBytes === UNWATCHED ? undefined : onProgress };
  if (name === STDIN) return absorbParallel(s, readChunks(STDIN), options);
  // An accelerator's threads are those of Node's pool, which takes its size from here when it is first used.
  const poolSize = Math.min(threads, availableParallelism());
  if (poolSize > DEFAULT_POOL_SIZE) process.env.UV_THREADPOOL_SIZE ??= `${poolSize}`;
  return absorbFile(s, pathOf(name), options);
}

function unsizedItem(name: string): Uint8Array {
  const item = joinUpTo(MAX_UNSIZED_ITEM, readChunks(name));
  if (item) return item;
  throw new Error('TupleHash hashes the size first, so a pipe may hold 32 MiB at most; save it to a file');
}
