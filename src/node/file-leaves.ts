// The leaves of a tree hash over a regular file. Each of several threads of the host's pool reads a part and hashes it,
// in the accelerator, so that no content crosses between cores. What this leaves is read in the usual way.
import { sliceOf } from '../bytes/slices';
import { absorb, absorbLeafDigests, equalBytes, leafDigests } from '../index';
import { type LeafReader, leafReaderOf } from '../machine/file-leaves';
import { open } from '../sponge/value';
import { PIECE } from '../stream/pacing';
import type { Progress } from '../stream/pump';
import { isAtBorder } from '../threads/tree-sink';
import type { FileReader, RegularFile } from './file-reader';

// A shorter file is done before a second thread has paid for itself.
const LEAST_FILE_SIZE = 4 << 20;

// A part is long enough to hide the wait for the next, and an abort waits for the parts that are running.
const PART_SIZE = 8 << 20;
const MOST_LEAVES_A_PART = 8192;

// For the buffers of all the threads, each of which holds a leaf for every state.
const MOST_MEMORY = 64 << 20;

/** Absorbs the file up to its last whole leaf, and moves `reader` past that; or less, or nothing at all. */
export async function absorbFileLeaves(
  reader: FileReader,
  progress: Progress,
  threads: number,
): Promise<void> {
  const { caller, operation } = progress;
  const leaves = leafReaderOf(open(caller, progress.soFar));
  if (leaves === undefined) return;
  const file = await operation.wait(reader.regularFile());
  if (file === undefined || file.size < LEAST_FILE_SIZE) return;
  const start = await absorbLeadIn(file, leaves, progress);
  if (start === undefined) return;
  const lanes = Math.min(threads, poolSize(), MOST_MEMORY / (leaves.statesAtOnce * leaves.leafSize));
  file.seek(await absorbParts(file, leaves, progress, start, Math.floor(lanes)));
}

/** More parts at once would only keep the application's own file calls waiting. */
function poolSize(): number {
  return Math.max(1, parseInt(process.env.UV_THREADPOOL_SIZE ?? '', 10) || 4);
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
  if (bytes.length < border + leafSize || !isAtBorder(progress.soFar)) return undefined;
  const expected = leafDigests(progress.soFar, sliceOf(bytes, border, leafSize));
  return equalBytes(await leaves.digest(file.descriptor, border, 1), expected) ? bytes.length : undefined;
}

/** Returns where it stopped: after the last whole leaf, or where the file ended early or failed. */
async function absorbParts(
  file: RegularFile,
  leaves: LeafReader,
  progress: Progress,
  start: number,
  lanes: number,
): Promise<number> {
  const { leafSize, digestLength, statesAtOnce } = leaves;
  const total = Math.floor((file.size - start) / leafSize);
  const wanted = Math.min(total / lanes, PART_SIZE / leafSize, MOST_LEAVES_A_PART);
  const perPart = statesAtOnce * Math.ceil(wanted / statesAtOnce);
  const parts: { readonly count: number; readonly digests: Promise<Uint8Array> }[] = [];
  let [asked, running, absorbed] = [0, 0, 0];
  // A thread that is done takes the next part at once, unless it is far ahead of the others or of `onProgress`.
  const askForMore = (): void => {
    while (asked < total && running < lanes && parts.length < 2 * lanes) {
      const count = Math.min(total - asked, perPart);
      const digests = leaves.digest(file.descriptor, start + asked * leafSize, count);
      parts.push({ count, digests });
      asked += count;
      running++;
      digests.then(
        () => (running--, askForMore()),
        () => undefined,
      );
    }
  };
  try {
    for (askForMore(); parts.length > 0; parts.shift(), askForMore()) {
      const digests = await progress.operation.wait(parts[0].digests);
      await absorbDigests(progress, leaves, digests);
      absorbed += digests.length / digestLength;
      if (digests.length < parts[0].count * digestLength) break;
    }
  } finally {
    asked = total;
    // Once the file is closed, its descriptor may be another's.
    await Promise.allSettled(parts.map(({ digests }) => digests));
  }
  return start + absorbed * leafSize;
}

/** `onProgress` hears of about each piece, as it does when the file is read in the usual way. */
async function absorbDigests(progress: Progress, leaves: LeafReader, digests: Uint8Array): Promise<void> {
  const step = progress.isWatched ? leaves.digestLength * Math.ceil(PIECE / leaves.leafSize) : Infinity;
  for (let at = 0; at < digests.length; at += step) {
    const some = sliceOf(digests, at, Math.min(step, digests.length - at));
    await progress.advance(absorbLeafDigests(progress.soFar, some, progress.soFar.position));
  }
}
