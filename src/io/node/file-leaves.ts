// The leaves of a tree hash over a regular file. Each of several threads of the host's pool reads a part and hashes it,
// in the accelerator, so that no content crosses between cores. What this leaves is read in the usual way.
import { currentAccelerator } from '../../core/backend/active';
import { ByteArray, subarrayOf } from '../../core/bytes/arrays';
import { isAtLeafBorder } from '../../core/sponge/leaves';
import { unwrap } from '../../core/sponge/value';
import { absorb, equalBytes, leafDigests } from '../../index';
import type { Progress } from '../stream/pump';
import { checkThreads } from '../threads/pool';
import { absorbParts, type LeafReader } from './file-parts';
import type { FileReader, RegularFile } from './file-reader';

// A shorter file is done before a second thread has paid for itself.
const LEAST_FILE_SIZE = 4 << 20;

/** How many threads Node's pool has, unless `UV_THREADPOOL_SIZE` says otherwise. */
export const DEFAULT_POOL_SIZE = 4;

// With none in hand, a core that is done with its part idles until the calling thread has woken and asked for the next.
const SPARE_PARTS = 2;

// For the buffers of all the threads, each of which holds a leaf for every state.
const MOST_MEMORY = 64 << 20;

/** Absorbs the file up to its last whole leaf, and moves `reader` past that; or less, or nothing at all. */
export async function absorbFileLeaves(
  reader: FileReader,
  progress: Progress,
  threads: number,
): Promise<void> {
  const { caller, operation } = progress;
  const leaves = leafReaderFor(progress);
  if (leaves === undefined) return;
  const file = await operation.wait(reader.regularFile());
  if (file === undefined || file.size < LEAST_FILE_SIZE) return;
  const start = await absorbLeadIn(file, leaves, progress);
  if (start === undefined) return;
  const fitting = Math.floor(MOST_MEMORY / (leaves.statesAtOnce * leaves.leafSize));
  file.seek(
    await absorbParts(file, leaves, progress, start, Math.min(partsAtOnce(caller, threads), fitting)),
  );
}

/** There is none for a sponge that is no tree, or with no accelerator. */
function leafReaderFor({ caller, soFar }: Progress): LeafReader | undefined {
  const { mode } = unwrap(caller, soFar);
  const native = currentAccelerator()?.native;
  if (mode.kind !== 'tree' || native === undefined) return undefined;
  const { leaf, leafSize, digestLength } = mode.scheme;
  const { rate, rounds, suffix } = leaf;
  const digest: LeafReader['digest'] = async (file, position, count) => {
    const digests = await native.digestFile(
      file,
      position,
      count,
      leafSize,
      rate,
      rounds,
      suffix,
      digestLength,
    );
    return digests ? new ByteArray(digests) : new ByteArray(0);
  };
  return { leafSize, digestLength, statesAtOnce: native.slots, digest };
}

/** There are spare parts only if the cores or the pool already keep those that run within `threads`. */
function partsAtOnce(caller: string, threads: number): number {
  const poolSize = Math.max(1, parseInt(process.env.UV_THREADPOOL_SIZE ?? '', 10) || DEFAULT_POOL_SIZE);
  const mostRunning = Math.min(checkThreads(caller, undefined), poolSize);
  return threads < mostRunning ? threads : mostRunning + SPARE_PARTS;
}

/**
 * Absorbs what comes before the first border of a leaf, and one leaf more, which the accelerator must read alike: a
 * host's descriptors may not be the system's. Returns where the next leaf starts, if the accelerator can go on.
 */
async function absorbLeadIn(
  file: RegularFile,
  leaves: LeafReader,
  progress: Progress,
): Promise<number | undefined> {
  const { leafSize } = leaves;
  const border = leafSize - (progress.soFar.position % leafSize);
  const bytes = await progress.operation.wait(file.read(border + leafSize));
  await progress.advance(absorb(progress.soFar, bytes));
  if (bytes.length < border + leafSize || !isAtLeafBorder(progress.caller, progress.soFar)) return undefined;
  const expected = leafDigests(progress.soFar, subarrayOf(bytes, border, leafSize));
  return equalBytes(await leaves.digest(file.descriptor, border, 1), expected) ? bytes.length : undefined;
}
