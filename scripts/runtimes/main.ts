// Runs the conformance script on the built package in every runtime, or in those named: `-- bun chromium`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Backend } from 'keccak-sponge/backend';
import { chromium, firefox } from './browsers';
import { hostAccelerators } from './host';
import { deno, installed } from './processes';
import { workerd } from './programs';
import { fillProject } from './project';
import type { Runner } from './runner';

/** A runtime, how it is set up, and what docs/runtimes.md says that it gets. */
type Case = readonly [string, string, Runner, Backend, 'workers' | 'calling thread', 'addon'?];

const STRICT = "default-src 'self'";
const ALLOW_WASM = "; script-src 'self' 'wasm-unsafe-eval'";
const ALLOW_WORKERS = '; worker-src blob:';

const node20 = installed.bind(null, 'node-20/bin/node');
const node22 = installed.bind(null, 'node-22/bin/node');
const node = installed.bind(null, 'node-latest/bin/node');

const CASES: readonly Case[] = [
  ['node-20', '', node20(), 'wasm-simd', 'workers', 'addon'],
  ['node-20', '--jitless', node20('--jitless'), 'js', 'workers', 'addon'],
  ['node-22', '', node22(), 'wasm-simd', 'workers', 'addon'],
  ['node-22', '--jitless', node22('--jitless'), 'js', 'workers', 'addon'],
  ['node-latest', '', node(), 'wasm-simd', 'workers', 'addon'],
  ['node-latest', '--jitless', node('--jitless'), 'js', 'workers', 'addon'],
  ['node-latest', '--no-addons', node('--no-addons'), 'wasm-simd', 'workers'],
  ['node-latest', '--permission', node('--permission', '--allow-fs-read=.'), 'wasm-simd', 'calling thread'],
  ['bun', '', installed('bun/bin/bun', '--no-install'), 'wasm-simd', 'workers', 'addon'],
  ['deno', '', deno('--allow-read=abc.txt'), 'wasm-simd', 'workers'],
  ['workerd', '', workerd('workerd.js'), 'js', 'calling thread'],
  ['workerd', 'first use at start-up', workerd('workerd-start-up.js'), 'wasm-simd', 'calling thread'],
  ...Object.entries({ chromium, firefox }).flatMap(([name, under]): Case[] => [
    [name, '', under(), 'wasm-simd', 'workers'],
    [name, 'CSP allows neither', under(STRICT), 'js', 'calling thread'],
    [name, 'CSP allows workers', under(STRICT + ALLOW_WORKERS), 'js', 'workers'],
    [name, 'CSP allows both', under(STRICT + ALLOW_WASM + ALLOW_WORKERS), 'wasm-simd', 'workers'],
  ]),
];

function versionOf(program: string): string {
  const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} does not start. Run .ci/install.`);
  return /\d[\w.-]+/.exec(stdout)?.[0] ?? stdout;
}

/** Throws unless the runtime gets what is expected, and returns the figures to print. */
async function check([, , runner, backend, threads, addon]: Case, project: string): Promise<string> {
  const version = versionOf(runner.program);
  const report = await runner.run(project);
  assert.equal(report.backend, backend);
  const accelerators = addon ? hostAccelerators() : [];
  assert.deepEqual([report.accelerator, report.accelerators], [accelerators[0], accelerators]);
  const backends = backend === 'js' ? ['js'] : ['wasm-simd', 'wasm', 'js'];
  assert.deepEqual(Object.keys(report.workerShares), [...accelerators, ...backends]);
  const shares = Object.values(report.workerShares);
  // The calling thread hashes too, so the share depends on the load. But a worker that is ready gets the first jobs.
  const isRight = (share: number): boolean => (threads === 'workers' ? share > 0 : share === 0);
  assert.ok(shares.every(isRight), `Expected ${threads}, but the workers' shares were ${shares.join(', ')}`);
  const got = backend.padEnd(11) + (report.accelerator ?? '').padEnd(8);
  return `${version.padEnd(16)}${got}${Math.round(100 * Math.min(...shares))}% on workers`;
}

const wanted = process.argv.slice(2);
const names = new Set(CASES.map(([name]) => name));
if (!wanted.every((name) => names.has(name))) {
  console.error(`Usage: npm run test:runtimes -- [${[...names].join('] [')}]`);
  process.exit(2);
}

const project = mkdtempSync(join(tmpdir(), 'keccak-runtimes-'));
try {
  fillProject(project);
  for (const row of CASES.filter(([name]) => wanted.length === 0 || wanted.includes(name))) {
    const label = `${row[0]} ${row[1]}`.padEnd(32);
    try {
      console.log(`ok    ${label}${await check(row, project)}`);
    } catch (error) {
      console.log(`FAIL  ${label}\n${String(error)}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(project, { recursive: true, force: true, maxRetries: 5 });
}
