import type { Case, Sample } from '../case';
import { MIB, randomFile } from '../inputs';
import { memoryCase, peakOfWorkload, withinLimit } from '../peak-memory';

const FILE_WORK = [
  ['fileSha3', '`absorbFile`, SHA3-256'],
  ['fileKt', '`absorbFile`, KT128, two threads'],
  ['stream', '`absorbStream` of a file stream, SHA3-256'],
] as const;

/** Whether memory stays bounded on long input. */
export function* cases(): Iterable<Case> {
  for (const [name, work] of FILE_WORK) {
    const [small, large] = [100, 1024].map(
      (size) => (): Sample => peakOfWorkload(name, randomFile(size * MIB)),
    );
    yield withinLimit(`${work}, 1 GiB`, large);
    yield memoryCase(`${work}, 1 GiB`, large, '100 MiB', small);
  }
}
