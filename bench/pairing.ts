// A machine's speed drifts, so the two sides take turns, and the result is the median ratio of neighbouring readings.
import { type Outcome, PAIRS, type Row } from './row';

/** Measures both sides, and throws if their results differ. With `theirsFirst`, the peer warms up and starts first. */
export async function measure(row: Row, theirsFirst = false): Promise<Outcome> {
  const [readOurs, readTheirs] = await inTurn(row.ours, row.theirs, theirsFirst);
  if (typeof readOurs === 'string') return `Skipped ${row.work}: ${readOurs}.`;
  if (typeof readTheirs === 'string') return `Skipped ${row.work}: ${readTheirs}.`;
  const costs: (readonly [number, number])[] = [];
  for (let index = 0; index < (row.pairs ?? PAIRS); index++) {
    // Each side goes first in half of the pairs, so that neither always pays for the other's garbage.
    const [ours, theirs] = await inTurn(readOurs, readTheirs, theirsFirst === (index % 2 === 0));
    if (!row.differentResults && ours.result !== theirs.result) {
      throw new Error(`${row.work}: the result differs from that of ${row.peer}`);
    }
    costs.push([ours.cost, theirs.cost]);
  }
  return {
    ...row,
    ours: median(costs.map(([ours]) => ours)),
    theirs: median(costs.map(([, theirs]) => theirs)),
    ratio: median(costs.map(([ours, theirs]) => (row.ratioOfCosts ? ours / theirs : theirs / ours))),
  };
}

/** Runs `a` and then `b`, or `b` first if `reversed`. Either way, the result of `a` comes first. */
export async function inTurn<A, B>(
  a: () => A,
  b: () => B,
  reversed: boolean,
): Promise<[Awaited<A>, Awaited<B>]> {
  if (!reversed) return [await a(), await b()];
  const early = await b();
  return [await a(), early];
}

/** The middle value. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
