import { race, type Suite } from '../harness';
import { MIB, withRandomFile } from '../inputs';
import { MEMORY_LIMIT, memoryRow, peakMemory } from '../peak-memory';
import { compile } from '../process';
import { type ON_FILE, SIZED } from '../workloads';

const FILE_WORK = [
  ['fileSha3', '`absorbFile`, SHA3-256'],
  ['fileKt', '`absorbFile`, KT128, two threads'],
  ['stream', '`absorbStream` of a file stream, SHA3-256'],
] as const;

const TENFOLD_WORK = [
  ['absorbs', '1,000,000 absorbs of 32 B into KT128', 1e6],
  ['key', 'KMAC128 with a key of 100 MB', 1e8],
  ['customization', 'cSHAKE128 with a customization of 100 MB', 1e8],
  ['items', 'TupleHash128 of 1,000,000 items', 1e6],
  ['batch', '`digestMany` of 1,000,000 messages', 1e6],
  ['tinyBlocks', 'ParallelHash128 of 1 MB, `blockSize` 1', 1e6],
  ['hugeBlocks', 'ParallelHash128 of 100 MB, `blockSize` 2^30', 1e8],
] as const;

/** The peak memory of a new process that runs one workload once. */
function peakOf(name: keyof typeof SIZED | keyof typeof ON_FILE, argument: number | string): number {
  const program = `import { ON_FILE, SIZED } from './workloads';
    await { ...SIZED, ...ON_FILE }.${name}(${JSON.stringify(argument)})();`;
  return peakMemory(['--input-type=module'], compile(program));
}

/** Whether memory stays bounded on long input. */
export const memory: Suite = {
  title: 'Peak memory',
  async *rows() {
    const peaks = (size: number): Promise<number[]> =>
      withRandomFile(size, (path) => FILE_WORK.map(([name]) => peakOf(name, path)));
    const [small, large] = [await peaks(100 * MIB), await peaks(1024 * MIB)];
    for (const [index, [, work]] of FILE_WORK.entries()) {
      yield memoryRow(`${work}, 1 GiB`, large[index], 'the limit', MEMORY_LIMIT, 1);
      yield memoryRow(`${work}, 1 GiB`, large[index], '100 MiB', small[index]);
    }
  },
};

/** Whether ten times the work costs ten times as much. */
export const tenfold: Suite = {
  title: 'Ten times the size',
  async *rows() {
    const idle = peakOf('idle', 0);
    const peer = 'a tenth of it';
    for (const [name, work, size] of TENFOLD_WORK) {
      const [ours, theirs] = [size, size / 10].map(SIZED[name]);
      const time = await race({
        work: `${work}: time`,
        peer,
        ours,
        theirs,
        pairs: 7,
        sliceMs: 200,
        differentResults: true,
      });
      yield { ...time, ratio: 1 / time.ratio, atMost: 10 };
      yield memoryRow(`${work}: memory`, peakOf(name, size) - idle, peer, peakOf(name, size / 10) - idle, 10);
    }
  },
};
