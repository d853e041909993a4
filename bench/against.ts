// Pairing with another commit: the peer of each row becomes the same row's own side on the other build.
import type { Case, Outcome, Row } from './case';
import { median } from './pairing';

const TARGET = 0.95;

/** One case for each work in `ours`. `theirs` is the same suite on the other build, or why that cannot load it. */
export function againstBuild(ours: readonly Case[], theirs: readonly Case[] | string, peer: string): Case[] {
  return ours.flatMap(({ work, isMemory, bytes, pairs, mayGetSlower, ours: meter }, index) => {
    if (ours.findIndex((other) => other.work === work) < index) return [];
    return {
      work,
      peer,
      isMemory,
      bytes,
      ours: meter,
      theirs: typeof theirs === 'string' ? theirs : theirs[index].ours,
      // Each process takes about half as many, and an even number, so that each build goes first as often.
      pairs: Math.max(1, 2 * Math.floor(pairs / 4)),
      atLeast: mayGetSlower ? undefined : TARGET,
    };
  });
}

/** The medians, row by row, of what several processes measured. */
export function overProcesses(runs: readonly (readonly Outcome[])[]): Outcome[] {
  return runs[0].map((first, index) => {
    if (typeof first === 'string') return first;
    const all = (key: 'ours' | 'theirs' | 'ratio'): number[] => runs.map((run) => (run[index] as Row)[key]);
    const ratios = all('ratio');
    return {
      ...first,
      ours: median(all('ours')),
      theirs: median(all('theirs')),
      ratio: median(ratios),
      range: [Math.min(...ratios), Math.max(...ratios)],
    };
  });
}
