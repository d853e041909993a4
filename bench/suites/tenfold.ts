import type { Case, Sample } from '../case';
import { memoryCase, peakOfWorkload } from '../peak-memory';
import { timed } from '../timing';
import { SIZED } from '../workloads';

const TENFOLD_WORK = [
  ['absorbs', '1,000,000 absorbs of 32 B into KT128', 1e6],
  ['key', 'KMAC128 with a key of 100 MB', 1e8],
  ['customization', 'cSHAKE128 with a customization of 100 MB', 1e8],
  ['items', 'TupleHash128 of 1,000,000 items', 1e6],
  ['batch', '`digestMany` of 1,000,000 messages', 1e6],
  ['tinyBlocks', 'ParallelHash128 of 1 MB, `blockSize` 1', 1e6],
  ['hugeBlocks', 'ParallelHash128 of 100 MB, `blockSize` 2^30', 1e8],
] as const;

let idle: number | undefined;

function aboveIdle(name: keyof typeof SIZED, size: number): Sample {
  idle ??= peakOfWorkload('idle', 0).cost;
  const { cost, result } = peakOfWorkload(name, size);
  return { cost: cost - idle, result };
}

/** Whether ten times the work costs ten times as much. Memory includes the input, but not what an idle process takes. */
export function* cases(): Iterable<Case> {
  const peer = 'a tenth of it';
  for (const [name, work, size] of TENFOLD_WORK) {
    yield {
      work: `${work}: time`,
      peer,
      ours: () => timed(SIZED[name](size), 0)(),
      theirs: () => timed(SIZED[name](size / 10), 200)(),
      pairs: 7,
      differentResults: true,
      ratioOfCosts: true,
      atMost: 10,
    };
    const [whole, tenth] = [size, size / 10].map((each) => (): Sample => aboveIdle(name, each));
    yield { ...memoryCase(`${work}: memory`, whole, peer, tenth), atMost: 10 };
  }
}
