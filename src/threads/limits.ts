// Where addresses are limited, as by `ulimit -v`, V8 aborts the whole process if a worker cannot reserve its own.
import { readFileSync } from 'node:fs';

/** For Node's `Worker`. By default each reserves far more addresses for code than hashing needs. */
export const RESOURCE_LIMITS = { codeRangeSizeMb: 16 } as const;

// A worker of Node 26 takes about 400 MiB even so. The calling thread needs some to grow.
const WORKER_SIZE = 450 << 20;
const RESERVE = 128 << 20;

/** How many more workers fit within the limit on addresses. Only Linux tells. */
export function workersThatFit(): number {
  // Deno would ask its user for permission to read these files.
  if ('Deno' in globalThis) return Infinity;
  try {
    const limit = numberIn('limits', 'Max address space');
    if (Number.isNaN(limit)) return Infinity;
    return Math.max(0, Math.floor((limit - 1024 * numberIn('status', 'VmSize:') - RESERVE) / WORKER_SIZE));
  } catch {
    return Infinity;
  }
}

function numberIn(file: string, label: string): number {
  return parseInt(readFileSync(`/proc/self/${file}`, 'latin1').split(label)[1], 10);
}
