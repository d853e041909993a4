// A machine's speed drifts, so the two sides take turns, and the result is the median ratio of neighbouring readings.
import type { Case, Outcome, Sample } from './case';

/** Measures both sides, and throws if their results differ. `theirsFirst` has the peer warm up and start first. */
export async function pair(spec: Case, theirsFirst = false): Promise<Outcome> {
  const { ours, theirs, pairs, differentResults, ...label } = spec;
  if (typeof theirs === 'string') return `Skipped ${label.work}: ${theirs}.`;
  const read = await inTurn([ours, theirs], theirsFirst);
  const costs: (readonly [number, number])[] = [];
  for (let index = 0; index < pairs; index++) {
    // Each side goes first in half of the pairs, so that neither always pays for the other's garbage.
    const [our, their] = await inTurn<Sample>(read, theirsFirst === (index % 2 === 0));
    if (!differentResults && our.result !== their.result) {
      throw new Error(`${label.work}: the result differs from that of ${label.peer}`);
    }
    costs.push([our.cost, their.cost]);
  }
  return {
    ...label,
    ours: median(costs.map(([our]) => our)),
    theirs: median(costs.map(([, their]) => their)),
    ratio: median(costs.map(([our, their]) => (label.ratioOfCosts ? our / their : their / our))),
  };
}

/** Runs two steps one after the other, the second first if `reversed`. The results are in the order of `steps`. */
export async function inTurn<T>(
  steps: readonly [() => T | Promise<T>, () => T | Promise<T>],
  reversed: boolean,
): Promise<[T, T]> {
  const early = await steps[reversed ? 1 : 0]();
  const late = await steps[reversed ? 0 : 1]();
  return reversed ? [late, early] : [early, late];
}

/** The middle value. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
