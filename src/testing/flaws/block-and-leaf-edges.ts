// The flaw: a function goes wrong only where a message ends near the edge of a block, or of a tree hash's leaf.
import * as fc from 'fast-check';
import { type Lengths, MAX_MESSAGE } from '../arbitraries';
import { pattern } from '../fields';
import type { RecordedHash } from '../recorder';
import { draw, type Run } from '../run';

// This is past two blocks at the largest standard rate, 168.
const EVERY_LENGTH_TO = 340;

// If a user builds a tree on a plain hash, its leaves most likely have the size of KT's.
const KT_LEAF = 8192;

// A kernel hashes up to eight leaves at once. Ten cover a first chunk, a full batch and one leaf more.
const MANY_LEAVES = 10;

/** A message of each short length up to `limit`, and then patterns, zeros and ones that end at a block's edge. */
export function* blockEdgeMessages({ rates, maxLength }: Lengths, limit: number): Generator<Uint8Array> {
  for (let length = 0; length <= Math.min(EVERY_LENGTH_TO, limit); length++) yield pattern(length);
  const edges = rates.flatMap((rate) => [...around([rate]), 2 * rate]);
  for (const length of [1, ...edges].filter((edge) => edge <= maxLength)) {
    yield* [pattern(length), new Uint8Array(length), new Uint8Array(length).fill(0xff)];
  }
}

/** The lengths to try, shortest first, on functions that computed `hashes` for a message of `length` bytes. */
export function leafEdgeLengths(hashes: readonly RecordedHash[], length: number): number[] {
  const edges = hashes.flatMap(({ leafSize, input, trailer }) => {
    if (leafSize === undefined) return [...around([KT_LEAF]), 2 * KT_LEAF + 1];
    // What the function adds to the message moves the edges. In KT, so does the customization that follows it.
    const added = [0, input.length - length, input.length - length + Math.max(trailer.length, 1)];
    const ends = [1, 2].flatMap((count) => added.map((size) => count * leafSize - size));
    return [...around(ends), MANY_LEAVES * leafSize + 1];
  });
  return [...new Set(edges)].filter((edge) => edge >= 0 && edge <= MAX_MESSAGE).sort((a, b) => a - b);
}

/** For functions that use no hash of this library: a random length in KT's second leaf, and one in its third. */
export function randomLongLengths(run: Run): number[] {
  const offsets = draw(fc.integer({ min: 1, max: KT_LEAF }), { ...run, numRuns: Math.min(run.numRuns, 2) });
  return Array.from(offsets, (offset, i) => (i + 1) * KT_LEAF + offset);
}

function around(edges: readonly number[]): number[] {
  return edges.flatMap((edge) => [edge - 1, edge, edge + 1]);
}
