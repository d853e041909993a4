// More files than one batch holds, and more bytes than one thread is left with.
import { existsSync, linkSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { noise } from '../support/async';
import { ABC, folderWith, sha3 } from './support';

/** Files that are named by their numbers. Links to a few contents are made and removed many times faster than files. */
function numberedFiles(count: number, contents: readonly Uint8Array[]) {
  const folder = folderWith({ ...contents } as any);
  const names = Array.from({ length: count }, (_, i) => `${i}`);
  const pathOf = (i: number) => join(folder.path, `${i}`);
  beforeAll(() => {
    for (let i = contents.length; i < count; i++) linkSync(pathOf(i % contents.length), pathOf(i));
  });
  const digests = contents.map((content) => sha3(content));
  const lines = names.map((name, i) => `${digests[i % contents.length]}  ${name}\n`);
  return { folder, names, lines, list: lines.join('') };
}

describe('30,000 short files', () => {
  const contents = Array.from({ length: 97 }, (_, i) => noise(3 * i));
  const { folder, lines, list } = numberedFiles(30_000, contents);

  test('keep their order, within 40 open files', () => {
    const result = folder.shell('ulimit -n 40; ks hash -j4 {0..9999} none {10000..29999}');
    expect(result).toMatchObject({ status: 1, stderr: 'keccak-sponge: none: no such file or directory\n' });
    expect(result.stdout === list).toBe(true);
  });

  test('are checked, and the one that differs is found', () => {
    const input = list.replace(lines[25_000], `${ABC}  25000\n`);
    expect(folder.run('check -q -j2', { input })).toMatchObject({ status: 1, stdout: '25000: FAILED\n' });
  });
});

describe('files that pay for a worker', () => {
  const contents = [700_000, 10, 300_001, 65_536, 65_537, 900_000, 0].map((size) => noise(size));
  const { folder, names, list } = numberedFiles(280, contents);
  const marker = () => join(folder.path, 'marker');

  /** Once there is a worker, the main thread dawdles until that has run `mark()`, so that the worker gets its share on any machine. */
  function expectListWhereWorkers(script: string) {
    const inWorker = `{ const fs = require('node:fs'), { readSync } = fs, mark = () => fs.mkdirSync('marker', { recursive: true }); ${script} }`;
    const preload = `
      const fs = require('node:fs'), threads = require('node:worker_threads');
      const { openSync } = fs, sleep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      let hasWorker = false;
      threads.Worker = class extends threads.Worker {
        constructor(source, options) { super(${JSON.stringify(inWorker)} + source, options); hasWorker = true; }
      };
      fs.openSync = (...args) => (!hasWorker || fs.existsSync('marker') || sleep(), openSync(...args));`;
    folder.write('preload.cjs', preload);
    rmSync(marker(), { recursive: true, force: true });
    const env = { NODE_OPTIONS: '--no-addons -r ./preload.cjs' };
    expect(folder.run(['hash', '-j2', ...names], { env })).toMatchObject({
      status: 0,
      stdout: list,
      stderr: '',
    });
    expect(existsSync(marker())).toBe(true);
  }

  test('are read by it too', () => {
    expectListWhereWorkers('fs.readSync = (...args) => (mark(), readSync(...args));');
  });

  test.each([
    ['cannot start', 'mark(); throw new Error();'],
    [
      'dies with files in hand',
      'let n = 0; fs.readSync = (...a) => ++n < 9 ? readSync(...a) : (mark(), process.exit());',
    ],
    ['cannot read', 'fs.readSync = () => { mark(); throw new Error(); };'],
  ])('are all hashed where it %s', (_, script) => expectListWhereWorkers(script));

  test('are hashed within 24 open files', () => {
    const result = folder.shell('ulimit -n 24; ks hash -j4 {0..279}');
    expect(result).toMatchObject({ status: 0, stdout: list, stderr: '' });
  });
});
