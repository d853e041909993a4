import { join } from 'node:path';
import { INSTALLED } from '../integration/installed';
import { noise } from '../support/async';
import { folderWith, withTool } from './support';

const PLAIN = ['a', 'with space', 'café'];
const ESCAPED = [...PLAIN, 'back\\slash', 'new\nline'];
const folder = folderWith(Object.fromEntries(ESCAPED.map((name) => [name, name.repeat(100)])));

function expectWeCheck(list: Buffer, count: number, ...flags: string[]) {
  const result = folder.run(['check', '--strict', ...flags], { input: list });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(result.stdout.match(/: OK$/gm)).toHaveLength(count);
}

withTool('sha3sum', '--version', () => {
  test.each(['-a 224', '-a 256 -b', '-a 384 --tag', '-a 512', '-a 128000', '-a 256000', '-a 128000 --tag'])(
    '%s gives the same list, and each checks it',
    (flags) => {
      const args = [...flags.split(' '), ...ESCAPED];
      const [ours, theirs] = [folder.run(['hash', ...args]), folder.tool('sha3sum', args)];
      expect(ours.stdout).toBe(theirs.stdout);
      expect(folder.tool('sha3sum', ['-c', '--strict'], { input: ours.bytes }).status).toBe(0);
      expectWeCheck(theirs.bytes, ESCAPED.length);
    },
  );

  test.each(['-U', '-0'])('its %s lists are refused', (mode) => {
    const result = folder.run('check', { input: folder.tool('sha3sum', [mode, 'a']).bytes });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('mode is not supported') });
  });
});

withTool('rhash', '--version', () => {
  const listOf = (flags: string) => folder.tool('rhash', [...flags.split(' '), ...PLAIN]).bytes;

  test.each([
    '--sha3-224',
    '--sha3-256 --bsd',
    '--sha3-384 --base64',
    '--sha3-512 --uppercase',
    '--sha3-224 --base32',
    '--sha3-256 --base32 --uppercase',
    '--sha3-384 --base32 --bsd',
    '--sha3-512 --base32',
  ])('we check its %s list', (flags) => expectWeCheck(listOf(flags), PLAIN.length));

  test('we check the SHA-3 entries among all its algorithms', () => {
    const result = folder.run('check', { input: listOf('--all --bsd') });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^[^\n]+passed over\n$/) });
    expect(result.stdout.match(/: OK$/gm)).toHaveLength(4 * PLAIN.length);
  });

  test.each(['tree', './tree/', '.'])('hash -r %s gives its list, sorted', (root) => {
    for (let i = 0; i < 40; i++) folder.write(`tree/${i % 3}/.${i % 5}/${i} é`, noise(i ** 3 * 5));
    const cwd = root === '.' ? join(folder.path, 'tree') : folder.path;
    const theirs = folder.tool('rhash', ['-r', '--sha3-256', root], { cwd }).stdout.match(/.*\n/g)!;
    const sorted = theirs.sort((a, b) => (a.slice(64) < b.slice(64) ? -1 : 1));
    expect(sorted).toHaveLength(40);
    expect(folder.run(['hash', '-r', root], { cwd }).stdout).toBe(sorted.join(''));
  });

  test.each(['-t', '-b', '--tag', '--base64'])('it checks our %s list', (flag) => {
    folder.write('list', folder.run(['hash', flag, ...PLAIN]).bytes);
    const result = folder.tool('rhash', ['--sha3-256', '-c', 'list']);
    expect(result.status).toBe(0);
    expect(result.stdout.match(/ {2}OK *$/gm)).toHaveLength(PLAIN.length);
  });
});

// Debian's is older than its SHA-3.
const CKSUM = join(INSTALLED, 'coreutils/bin/cksum');

withTool(CKSUM, '-a sha3 -l 256', () => {
  const names = [...ESCAPED, 'carriage\rreturn'];
  beforeAll(() => folder.write(names.at(-1)!, ''));

  test.each([
    [224, '--untagged', '-t'],
    [256, '--tag', '--tag'],
    [256, '--untagged -b', '-b'],
    [384, '--base64', '--tag --base64'],
    [512, '--untagged --base64', '--base64'],
    [512, '--untagged -z', '-z'],
  ])('%d bits with %s give the same list, and each checks it', (bits, theirFlags, ourFlags) => {
    const theirs = folder.tool(CKSUM, ['-a', 'sha3', '-l', `${bits}`, ...theirFlags.split(' '), ...names]);
    const ours = folder.run(['hash', `-${bits}`, ...ourFlags.split(' '), ...names]);
    expect(ours.stdout).toBe(theirs.stdout);
    // GNU checks no list whose lines end in NUL.
    if (ourFlags === '-z') return expectWeCheck(theirs.bytes, names.length, '-z');
    expectWeCheck(theirs.bytes, names.length);
    const result = folder.tool(CKSUM, ['-a', 'sha3', '-c', '--strict'], { input: ours.bytes });
    expect([result.status, result.stdout.match(/: OK$/gm)?.length]).toEqual([0, names.length]);
  });

  test('we pass over its tags of other algorithms', () => {
    const lists = [
      'md5',
      'sha1',
      'sha2 -l 256',
      'sha512',
      'blake2b',
      'blake2b -l 256',
      'sm3',
      'sha3 -l 256',
    ].map((flags) => folder.tool(CKSUM, `-a ${flags} a`.split(' ')).stdout);
    expect(folder.run('check', { input: lists.join('') })).toMatchObject({
      status: 0,
      stdout: 'a: OK\n',
      stderr: expect.stringContaining('7 entries of other algorithms'),
    });
  });
});

withTool('openssl', 'dgst -sha3-256', () => {
  test.each([
    '-sha3-224',
    '-sha3-256 -c',
    '-sha3-384 -r',
    '-sha3-512 -binary',
    '--SHA3-256 -binary -hex -r -c',
    '-sha3-512 -sha3-224 -c -r -out - --',
    '-shake128 -xoflen 50000 -c',
    '-shake256 -xoflen=033',
    '-sha3-256 -hmac clé',
    '-sha3-384 -hmac=k -r',
  ])('dgst %s matches byte for byte', (flags) => {
    // Only under -r does openssl keep a name on one line.
    const names = flags.endsWith('-r') ? ESCAPED : ESCAPED.filter((name) => !name.includes('\n'));
    for (const files of [[], [...names, 'none', '-r']]) {
      const args = ['dgst', ...flags.split(' '), ...files];
      const [ours, theirs] = [
        folder.run(args, { input: 'abc' }),
        folder.tool('openssl', args, { input: 'abc' }),
      ];
      expect(theirs.bytes.length).toBeGreaterThan(0);
      expect([ours.status, ours.bytes.toString('latin1')]).toEqual([
        theirs.status,
        theirs.bytes.toString('latin1'),
      ]);
    }
  });

  test.each(['-sha3-256', '-sha3-512 -c', '-sha3-224 -r', '-shake256 -xoflen 40', '-sha3-256 -hmac k'])(
    'we check its %s list',
    (flags) => {
      folder.write('key', 'k');
      const list = folder.tool('openssl', ['dgst', ...flags.split(' '), ...PLAIN, 'back\\slash']).bytes;
      expectWeCheck(list, PLAIN.length + 1, ...(flags.includes('-hmac') ? ['--key-file', 'key'] : []));
    },
  );
});
