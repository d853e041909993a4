// The package in projects that already have other versions of its peers, or another test runner.
import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { NEWEST_NODE } from '../runtimes/installed';
import { createProject, install } from './installed';
import { run } from './run';

/** The oldest and newest versions that `/testing` and `/fp` work with. */
export const NEIGHBOURS: readonly (readonly string[])[] = [
  ['fast-check@3.0.0', 'fp-ts@2.13.1'],
  ['fast-check@3', 'fp-ts@2'],
  ['fast-check@5', 'fp-ts@2'],
];

/** The package installs beside `peers`, and the entries that use them work. fast-check 5 needs a later Node than 20. */
export function checkBeside(project: string, tarball: string, peers: readonly string[]): void {
  createProject(project, tarball, ...peers);
  for (const [format, file] of [
    ['esm', 'peers.mjs'],
    ['cjs', 'peers.cjs'],
  ] as const) {
    buildSync({ entryPoints: ['scripts/package/consumer/peers.ts'], format, outfile: join(project, file) });
    run(project, NEWEST_NODE, file);
  }
}

/** `/jssha` works in an app that overrides `@noble/hashes` to version 2, which only a later Node than 20 can require. */
export function checkOnNoble2(project: string, tarball: string): void {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ overrides: { '@noble/hashes': '2' } }));
  install(project, tarball);
  const hmac = `new jsSHA('SHA-256', 'TEXT', { hmacKey: { value: 'k', format: 'TEXT' } }).update('abc').getHash('HEX')`;
  for (const load of [
    "import jsSHA from 'keccak-sponge/jssha'",
    "const jsSHA = require('keccak-sponge/jssha')",
  ]) {
    const output = run(project, NEWEST_NODE, '-e', `${load}; console.log(${hmac})`);
    assert.equal(output.trim(), createHmac('sha256', 'k').update('abc').digest('hex'));
  }
}

/** Deep equality, snapshots and fake timers work under vitest as they do under jest. */
export function checkUnderVitest(project: string, tarball: string): void {
  createProject(project, tarball, 'vitest@4', 'vite@7');
  copyFileSync('scripts/package/consumer/vitest.js', join(project, 'user.test.mjs'));
  run(project, NEWEST_NODE, 'node_modules/vitest/vitest.mjs', 'run');
}
