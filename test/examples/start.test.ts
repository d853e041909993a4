import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { kmac256 } from 'noble-hashes-2/sha3-addons.js';
import { expectedKt, expectedSha3, MIB, noise } from '../support/async';
import { AUTOMATIC_ACCELERATOR } from '../support/backends';
import { scratchFolder } from '../support/scratch';
import { bytesOf, hex } from '../support/core/samples';
import { runExample } from './run-example';

const scratch = scratchFolder();
const values = (...operands: string[]) =>
  runExample('start', ...operands).map((line) => line.split(' ').at(-1));

test('shows each main job', () => {
  const fork = (purpose: string) => {
    const item = Uint8Array.of(1, 8 * purpose.length, ...bytesOf(purpose));
    return hex(kmac256(bytesOf('a key for this demonstration only'), item, { dkLen: 32 }));
  };
  expect(values()).toEqual([
    expectedSha3(readFileSync('README.md')),
    fork('encryption'),
    fork('authentication'),
    expectedSha3('message 999'),
    expectedKt(new Uint8Array(128 * MIB)),
    'wasm-simd',
    AUTOMATIC_ACCELERATOR ?? 'none',
  ]);
});

test('hashes the file that it is given', () => {
  const data = noise(2 * MIB + 5);
  expect(values(scratch.write('a file', data))[0]).toBe(expectedSha3(data));
});

test('ends quietly when its reader leaves', () => {
  const script = 'set -o pipefail; "$0" --import tsx examples/start.ts | true';
  const run = spawnSync('bash', ['-c', script, process.execPath], { encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stderr: '' });
});
