import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import * as lib from '../../../src/index';
import { absorbFile } from '../../../src/io/node/index';
import {
  expectedKt,
  expectedSha3,
  hexOf,
  MIB,
  noise,
  sleep,
  startWorkers,
  watchJobs,
} from '../../support/async';
import { scratchFolder } from '../../support/scratch';

const scratch = scratchFolder();
const [kt, sha3] = [lib.kt128.sponge(), lib.sha3_256.sponge()];
const data = noise(5 * MIB + 3);
const file = scratch.write('a file', data);

beforeAll(() => startWorkers());

test.each([0, 1, 16384, MIB - 1, MIB, 2 * MIB + 1])('hashes a file of %d bytes', async (size) => {
  const path = scratch.write(`${size}`, data.subarray(0, size));
  expect(hexOf(await absorbFile(sha3, path))).toBe(expectedSha3(data.subarray(0, size)));
});

test.each([file, pathToFileURL(file), Buffer.from(file)])(
  'hashes a tree on workers, by any form of path (%#)',
  async (path) => {
    const jobs = watchJobs();
    expect(hexOf(await absorbFile(kt, path, { threads: 2 }))).toBe(expectedKt(data));
    expect(jobs).toHaveBeenCalled();
    jobs.mockRestore();
  },
);

test.each<[string, any]>([
  ['ENOENT', scratch.path('missing')],
  ['EISDIR', scratch.folder],
  ['ERR_SPONGE_INPUT', 0],
  ['ERR_SPONGE_INPUT', undefined],
])('rejects with %s', (code, path) => expect(absorbFile(sha3, path)).rejects.toMatchObject({ code }));

(process.platform === 'linux' ? describe : describe.skip)('on Linux', () => {
  const openFiles = () => readdirSync('/proc/self/fd').length;
  const pipe = (name: string) => {
    execFileSync('mkfifo', [scratch.path(name)]);
    return scratch.path(name);
  };

  test('closes the file after any outcome', async () => {
    const before = openFiles();
    const controller = new AbortController();
    const aborting = { signal: controller.signal, onProgress: () => controller.abort('enough') };
    await absorbFile(sha3, file);
    await expect(absorbFile(sha3, file, aborting)).rejects.toBe('enough');
    await expect(absorbFile(sha3, scratch.folder)).rejects.toBeDefined();
    expect(openFiles()).toBe(before);
  });

  test('reads a file that says it is empty', async () => {
    expect(hexOf(await absorbFile(sha3, '/proc/version'))).toBe(expectedSha3(readFileSync('/proc/version')));
  });

  test('waits for the writer of a pipe', async () => {
    const path = pipe('late');
    const [s] = await Promise.all([absorbFile(kt, path), sleep(50).then(() => writeFile(path, data))]);
    expect(hexOf(s)).toBe(expectedKt(data));
  });

  test('reads a pipe to its end on a mock of macOS, where a socket never sees that end', () => {
    const program = `
      Object.defineProperty(process, 'platform', { value: 'darwin' });
      const { Socket } = require('node:net'), { push } = Socket.prototype;
      Socket.prototype.push = function (chunk) { return chunk !== null && push.call(this, chunk); };
      const k = require('./dist/cjs/index.js'), { absorbFile } = require('./dist/cjs/io/node/index.js');
      absorbFile(k.sha3_256.sponge(), process.argv[1]).then((s) => console.log(k.toHex(k.digest(s))));
      setTimeout(() => require('node:child_process').spawn('cp', [process.argv[2], process.argv[1]], { stdio: 'ignore' }), 50);`;
    const output = execFileSync(process.execPath, ['-e', program, pipe('darwin'), file], { timeout: 10_000 });
    expect(`${output}`).toBe(`${expectedSha3(data)}\n`);
  });

  // `script` gives its command a terminal, which stays silent for as long as its own input does.
  const onTerminal = (code: string, typed?: string) => {
    const entry = (name: string) => JSON.stringify(resolve(`dist/cjs/${name}.js`));
    const program = scratch.write(
      'terminal.cjs',
      Buffer.from(
        `const k = require(${entry('index')}), { absorbFile } = require(${entry('io/node/index')}); ${code}`,
      ),
    );
    const child = spawn('script', ['-qec', `"${process.execPath}" "${program}"`, '/dev/null'], {
      timeout: 10_000,
      killSignal: 'SIGKILL',
    });
    if (typed) setTimeout(() => child.stdin.write(typed), 500);
    return Promise.all([text(child.stdout), once(child, 'exit')]).finally(() => child.stdin.destroy());
  };

  test('lets the process end when it is aborted on a silent terminal', async () => {
    const [output, [status]] = await onTerminal(
      `absorbFile(k.sha3_256.sponge(), '/dev/tty', { signal: AbortSignal.timeout(200) }).catch((e) => console.log(e.name))`,
    );
    expect([output.trim(), status]).toEqual(['TimeoutError', 0]);
  });

  test('waits for what is typed on a terminal, up to its end', async () => {
    const [output] = await onTerminal(
      `absorbFile(k.sha3_256.sponge(), '/dev/tty').then((s) => console.log(k.toHex(k.digest(s))))`,
      'abc\n\x04',
    );
    expect(output).toContain(expectedSha3('abc\n'));
  });

  test('lets go of a silent pipe, and of an endless device, when aborted', async () => {
    for (const path of [pipe('silent'), '/dev/zero']) {
      const before = openFiles();
      await expect(absorbFile(sha3, path, { signal: AbortSignal.timeout(30) })).rejects.toMatchObject({
        name: 'TimeoutError',
      });
      while (openFiles() > before) await sleep(5);
    }
  });
});
