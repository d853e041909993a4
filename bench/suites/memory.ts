// Whether memory stays bounded on long input.
import { join } from 'node:path';
import { GIB, randomFile } from '../inputs';
import { memoryRow, node, peakIn, PROJECT, REPORT_PEAK } from '../processes';

const WORKS = {
  file: '`absorbFile`, SHA3-256, 1 GiB',
  threads: '`absorbFile`, KT128, two threads, 1 GiB',
  stream: '`absorbStream` of a file stream, SHA3-256, 1 GiB',
};

/** A row for each way of programs/hash-file.ts. */
export const rows = Object.entries(WORKS).map(([way, work]) =>
  memoryRow(work, () => peakIn(node(...REPORT_PEAK, join(PROJECT, 'hash-file.js'), way, randomFile(GIB)))),
);
