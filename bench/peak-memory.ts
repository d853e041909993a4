import type { Case, Sample } from './case';
import { inProject, node } from './spawn';
import type { ON_FILE, SIZED } from './workloads';

/** The flags that make Node print its peak after all else. */
export const REPORT_PEAK = ['-r', inProject('report-peak.cjs')];

/** The peak resident memory, in MB, that ends such output, and what came before. */
export function peakIn(output: string): Sample {
  const lines = output.trim().split('\n');
  return { cost: (Number(lines.pop()) * 1024) / 1e6, result: lines.join('\n') };
}

/** The same for Node with these arguments. */
export function peakMemory(...args: string[]): Sample {
  return peakIn(node(...REPORT_PEAK, ...args));
}

/** The same for a process that runs one workload once. */
export function peakOfWorkload(name: keyof typeof SIZED | keyof typeof ON_FILE, on: number | string): Sample {
  return peakMemory(inProject('workload.js'), name, String(on));
}

/** A case that compares two amounts of memory. One reading of each will do, since they do not drift. */
export function memoryCase(work: string, ours: () => Sample, peer: string, theirs: () => Sample): Case {
  const label = { work, peer, isMemory: true, ratioOfCosts: true };
  return { ...label, ours: () => ours, theirs: () => theirs, pairs: 1, differentResults: true };
}

/** A case that holds memory to the most that hashing a file or a stream may take. */
export function withinLimit(work: string, ours: () => Sample): Case {
  return { ...memoryCase(work, ours, 'the limit', () => ({ cost: 200, result: '' })), atMost: 1 };
}
