import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Row } from './harness';

/** The most memory, in MB, that hashing a file or a stream may take. */
export const MEMORY_LIMIT = 200;

// Prints the peak in KiB as the process ends. On Linux, `maxRSS` would count that of its parent too.
const REPORTER = `process.on('exit', () => {
  const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
  console.log(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});`;

/** The peak resident memory, in MB, of Node with these arguments and this standard input. */
export function peakMemory(args: readonly string[], input = ''): number {
  const folder = mkdtempSync(join(tmpdir(), 'keccak-sponge-bench-'));
  try {
    const reporter = join(folder, 'peak.cjs');
    writeFileSync(reporter, REPORTER);
    const output = execFileSync(process.execPath, ['-r', reporter, ...args], { input, encoding: 'utf8' });
    return (Number(output.trim().split('\n').at(-1)) * 1024) / 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A row that compares two amounts of memory in MB. */
export function memoryRow(work: string, ours: number, peer: string, theirs: number, atMost?: number): Row {
  return {
    work,
    peer,
    ours: `${ours.toFixed(0)} MB`,
    theirs: `${theirs.toFixed(0)} MB`,
    ratio: ours / theirs,
    atMost,
  };
}
