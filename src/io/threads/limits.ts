// What the system lets this process have. Only Linux tells.
import { readdirSync, readFileSync } from 'node:fs';

/** For Node's `Worker`. By default each takes far more addresses for code, and memory for garbage, than hashing needs. */
export const RESOURCE_LIMITS = { codeRangeSizeMb: 16, maxYoungGenerationSizeMb: 12 } as const;

// A worker of Node 26 takes about 400 MiB even so. The calling thread needs some to grow.
const WORKER_SIZE = 450 << 20;
const RESERVE = 128 << 20;

/** How many more workers fit within `ulimit -v`. V8 aborts the whole process if one cannot reserve its addresses. */
export function workersThatFit(): number {
  const room = roomUnder('Max address space', () => 1024 * numberIn('status', 'VmSize:'));
  return Math.max(0, Math.floor((room - RESERVE) / WORKER_SIZE));
}

/** How many more files can be open at once, within `ulimit -n`. */
export function filesThatFit(): number {
  return roomUnder('Max open files', () => readdirSync('/proc/self/fd').length);
}

function roomUnder(label: string, used: () => number): number {
  // Deno would ask its user for permission to read these files.
  if ('Deno' in globalThis) return Infinity;
  try {
    const limit = numberIn('limits', label);
    return Number.isNaN(limit) ? Infinity : limit - used();
  } catch {
    return Infinity;
  }
}

function numberIn(file: string, label: string): number {
  return parseInt(readFileSync(`/proc/self/${file}`, 'latin1').split(label)[1], 10);
}
