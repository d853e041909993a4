// Whether memory stays bounded on long input, and grows in step with a value or a log.
import { join } from 'node:path';
import { GIB, randomFile } from '../inputs';
import { memoryRow, node, peakIn, PROJECT, REPORT_PEAK } from '../processes';
import type { Row, Side } from '../row';
import { LARGE_VALUES } from '../values';

const WORKS = {
  file: '`absorbFile`, SHA3-256, 1 GiB',
  threads: '`absorbFile`, KT128, two threads, 1 GiB',
  stream: '`absorbStream` of a file stream, SHA3-256, 1 GiB',
};

const files = Object.entries(WORKS).map(([way, work]) =>
  memoryRow(work, () => peakIn(node(...REPORT_PEAK, join(PROJECT, 'hash-file.js'), way, randomFile(GIB)))),
);

// Node's own memory would flatter the ratio, so that of a run on an empty value is taken off.
function hashing(name: string, size: number): Side {
  const peakAt = (at: number): number =>
    peakIn(node(...REPORT_PEAK, join(PROJECT, 'hash-value.js'), name, `${at}`)).cost;
  return () => () => ({ cost: peakAt(size) - peakAt(0), result: '' });
}

const values = Object.keys(LARGE_VALUES).map((name): Row => ({
  work: `Peak memory of \`absorbValue\` of ${name}`,
  ours: hashing(name, 1e6),
  peer: 'a tenth of it',
  theirs: hashing(name, 1e5),
  atMost: 10,
  isMemory: true,
  ratioOfCosts: true,
  pairs: 1,
}));

const log = memoryRow(
  'Peak memory of a log of 10,000,000 entries from a generator',
  () => peakIn(node(...REPORT_PEAK, join(PROJECT, 'build-log.js'), '1e7')),
  800,
);

/** A row for each way of programs/hash-file.ts, for each shape of large value, and for a log at 80 bytes an entry. */
export const rows = [...files, ...values, log];
