// Runs programs from inside a suite's bundle, and reads their peak memory.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Reading, Row, Side } from './row';

// A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which would flatter the ratio of start-ups.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** The project that holds this bundle, and the build that it measures. */
export const PROJECT = fileURLToPath(new URL('.', import.meta.url));

/** The folder that all builds share. Programs run in it. */
export const SCRATCH = join(PROJECT, '..');

/** The file of this build's command. */
export const CLI = join(PROJECT, 'node_modules/keccak-sponge/dist/cli.cjs');

/** The flags that make Node print its peak memory after all else. */
export const REPORT_PEAK = ['-r', join(PROJECT, 'report-peak.cjs')];

/** What a program prints. It throws if the program fails. */
export function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { env, cwd: SCRATCH, encoding: 'utf8' });
}

/** What a new Node process prints. */
export function node(...args: string[]): string {
  return run(process.execPath, ...args);
}

/** Times a program whose output goes to a file. The result is that output. It throws if the program fails. */
export function runIntoFile([program, ...args]: readonly string[]): Reading {
  const path = join(SCRATCH, 'output');
  const fd = openSync(path, 'w');
  const start = performance.now();
  execFileSync(program, args, { env, cwd: SCRATCH, stdio: ['ignore', fd, 'inherit'] });
  const cost = performance.now() - start;
  closeSync(fd);
  return { cost, result: readFileSync(path, 'utf8') };
}

/** `side`, which is skipped unless the shell command `probe` succeeds here. */
export function needing(probe: string, side: Side): Side {
  return () => (spawnSync(probe, { shell: true }).status === 0 ? side() : `\`${probe}\` fails here`);
}

/** The peak memory in MB that ends the output of a process with `REPORT_PEAK`, and what came before it. */
export function peakIn(output: string): Reading {
  const lines = output.trim().split('\n');
  return { cost: (Number(lines.pop()) * 1024) / 1e6, result: lines.join('\n') };
}

/** A row that holds peak memory to `limit` MB. One reading will do, since memory does not drift. */
export function memoryRow(work: string, peak: () => Reading, limit = 200): Row {
  return {
    work,
    ours: () => peak,
    peer: 'the limit',
    theirs: () => () => ({ cost: limit, result: '' }),
    atMost: 1,
    isMemory: true,
    ratioOfCosts: true,
    differentResults: true,
    pairs: 1,
  };
}
