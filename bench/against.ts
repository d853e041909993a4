// For `--against`, the peer of each row becomes the same row's own side on the build of another commit.
import { median } from './pairing';
import { type Figures, type Outcome, PAIRS, type Row } from './row';

/** One row for each work in `ours`. `theirs` is the same suite on the other build, or why that cannot load it. */
export function againstBuild(ours: readonly Row[], theirs: readonly Row[] | string, peer: string): Row[] {
  const rows = ours.map(({ work, ours, isMemory, bytes, pairs = PAIRS }, index) => ({
    work,
    ours,
    peer,
    theirs: typeof theirs === 'string' ? () => theirs : theirs[index].ours,
    atLeast: 0.95,
    // Several processes share the work.
    pairs: Math.ceil(pairs / 2),
    bytes,
    isMemory,
  }));
  return rows.filter((row) => row === rows.find(({ work }) => work === row.work));
}

/** The medians, row by row, of what several processes measured. */
export function overProcesses(runs: readonly (readonly Outcome[])[]): Outcome[] {
  return runs[0].map((first, index) => {
    if (typeof first === 'string') return first;
    const all = runs.map((run) => run[index] as Figures);
    const ratios = all.map(({ ratio }) => ratio);
    return {
      ...first,
      ours: median(all.map(({ ours }) => ours)),
      theirs: median(all.map(({ theirs }) => theirs)),
      ratio: median(ratios),
      range: [Math.min(...ratios), Math.max(...ratios)],
    };
  });
}
