import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { ABC, CLI, expectFault, folderWith, sha3, testOnLinux } from './support';

const folder = folderWith({ a: 'abc', 'd/e': '', list: `${ABC}  a\n`.repeat(15_000) });

test('a file that cannot be read gets one line, and the others are still done', () => {
  symlinkSync('loop', join(folder.path, 'loop'));
  expect(folder.shell('ks hash none a d loop - - a 2>&1 < a')).toMatchObject({
    status: 1,
    stdout: [
      'keccak-sponge: none: no such file or directory',
      `${ABC}  a`,
      'keccak-sponge: d: is a directory; add -r to hash the files in it',
      'keccak-sponge: loop: too many symbolic links encountered',
      `${ABC}  -`,
      'keccak-sponge: -: standard input was already read',
      `${ABC}  a\n`,
    ].join('\n'),
  });
});

// The superuser may read anything.
(process.getuid?.() ? test : test.skip)('a file without permission is not taken for a missing one', () => {
  folder.write('secret', 'abc');
  chmodSync(join(folder.path, 'secret'), 0);
  expectFault(folder.run('hash secret'), 1, 'permission denied');
  expect(folder.run('check --ignore-missing', { input: `${ABC}  a\n${ABC}  secret` }).status).toBe(1);
});

test('a directory as standard input is not hashed as empty', () => {
  expectFault(folder.shell('ks hash < d'), 1, 'is a directory');
});

testOnLinux('a named pipe, and a file that says it is empty, are read to their end', () => {
  const { stdout } = folder.shell('ks hash <(printf abc) /proc/version');
  expect(stdout.match(/^\w+/gm)).toEqual([ABC, sha3(readFileSync('/proc/version'))]);
});

test.each(['hash -a shake128 -l 100000000000 -s a', 'check list list'])(
  'a closed pipe ends %s quietly',
  (args) => {
    const result = folder.shell(`set -o pipefail; ks ${args} | head -c 1 > /dev/null`);
    expect(result).toMatchObject({ status: 141, stderr: '' });
  },
);

testOnLinux.each([
  'dgst -sha3-256 -out /dev/full a a',
  'hash -s a > /dev/full',
  'check list list > /dev/full',
])('a full disk fails %s', (args) => expectFault(folder.shell(`ks ${args}`), 1, 'no space left on device'));

test('Ctrl-C ends a run that waits for input, with no word', async () => {
  const child = spawn(process.execPath, [CLI, 'hash', 'a', '-'], { cwd: folder.path });
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect([...(await once(child, 'close')), stderr]).toEqual([null, 'SIGINT', '']);
});

describe('what is no list is refused without being read to its end', () => {
  test('a file of 10 GB', () => {
    folder.write('huge', '');
    truncateSync(join(folder.path, 'huge'), 10e9);
    expectFault(folder.run('check huge'), 1, 'line 1 holds NUL');
  });

  test.each([
    ['yes | tr -d "\\n"', 'over 64 KiB'],
    ['yes "a line of a log"', 'no list'],
    ['yes ""', 'no list'],
    ['yes "0123456789abcdef0123456789abcdef  md5"', 'line 1: no SHA-3 digest has 16 bytes'],
  ])('%s', (source, cause) => expectFault(folder.shell(`(${source}) 2> /dev/null | ks check`), 1, cause));
});

test('a list of several parts is checked to its last line', () => {
  const padded = `${ABC}  a\n# ${'.'.repeat(60_000)}\n`.repeat(150);
  const result = folder.run('check', { input: `${padded}${ABC}  d/e` });
  expect(result).toMatchObject({ status: 1, stdout: `${'a: OK\n'.repeat(150)}d/e: FAILED\n` });
});
