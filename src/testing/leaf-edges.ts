// The lengths at which a tree hash changes its ways, which are far past those that the other cases reach.
import * as fc from 'fast-check';
import { MAX_MESSAGE } from './arbitraries';
import type { Seen } from './recorder';
import { draw, type Run } from './run';

// A tree of the user's own, on a plain hash, is most likely cut as KT's is.
const KT_LEAF = 8192;

// One more than the most leaves that are hashed at once, after a first chunk.
const MANY_LEAVES = 10;

/** The lengths to try, shortest first, on functions that gave `hashes` for a message of `length` bytes. */
export function leafEdges(hashes: readonly Seen[], length: number): number[] {
  const edges = hashes.flatMap(({ leafSize, input, after }) => {
    if (leafSize === undefined) return [...around([KT_LEAF]), 2 * KT_LEAF + 1];
    // KT's leaves count all that is added to the message, and ParallelHash's only the user's part.
    const added = [0, input.length - length, input.length - length + Math.max(after.length, 1)];
    const ends = [1, 2].flatMap((count) => added.map((size) => count * leafSize - size));
    return [...around(ends), MANY_LEAVES * leafSize + 1];
  });
  return [...new Set(edges)].filter((edge) => edge >= 0 && edge <= MAX_MESSAGE).sort((a, b) => a - b);
}

/** For functions that show no hash: a random length in KT's second leaf, and one in its third. */
export function randomLongLengths(run: Run): number[] {
  const offsets = draw(fc.integer({ min: 1, max: KT_LEAF }), { ...run, numRuns: Math.min(run.numRuns, 2) });
  return Array.from(offsets, (offset, i) => (i + 1) * KT_LEAF + offset);
}

function around(edges: readonly number[]): number[] {
  return edges.flatMap((edge) => [edge - 1, edge, edge + 1]);
}
