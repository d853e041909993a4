// Keeps some parts of a file on the host's pool, and absorbs their digests in order.
import { subarrayOf } from '../../core/bytes/arrays';
import { absorbLeafDigests } from '../../index';
import { PIECE } from '../stream/pacing';
import type { Progress } from '../stream/pump';
import type { RegularFile } from './file-reader';

/** How the accelerator hashes the leaves of one tree hash straight from a file. */
export interface LeafReader {
  readonly leafSize: number;
  readonly digestLength: number;
  readonly statesAtOnce: number;
  /** The joined digests of `count` leaves from `position` on. They stop short where the file ends or fails. */
  readonly digest: (descriptor: number, position: number, count: number) => Promise<Uint8Array>;
}

// A part is long enough to hide the cost of asking for it, and an abort waits for the parts that are running.
const PART_SIZE = 8 << 20;
const MOST_LEAVES_A_PART = 8192;

/**
 * Absorbs the leaves from `start` on, `atOnce` parts at a time. Returns where it stopped: after the last whole leaf, or
 * where the file ended early or failed.
 */
export async function absorbParts(
  file: RegularFile,
  leaves: LeafReader,
  progress: Progress,
  start: number,
  atOnce: number,
): Promise<number> {
  const { leafSize, digestLength, statesAtOnce } = leaves;
  const total = Math.floor((file.size - start) / leafSize);
  const wanted = Math.min(total / atOnce, PART_SIZE / leafSize, MOST_LEAVES_A_PART);
  const perPart = statesAtOnce * Math.ceil(wanted / statesAtOnce);
  const parts: { readonly count: number; readonly digests: Promise<Uint8Array> }[] = [];
  let [asked, running, absorbed] = [0, 0, 0];
  // A thread that is done takes the next part at once, unless it is far ahead of the others or of `onProgress`.
  const askForMore = (): void => {
    while (asked < total && running < atOnce && parts.length < 2 * atOnce) {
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
    const some = subarrayOf(digests, at, Math.min(step, digests.length - at));
    await progress.advance(absorbLeafDigests(progress.soFar, some, progress.soFar.position));
  }
}
