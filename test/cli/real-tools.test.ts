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
  test.each(['--sha3-224', '--sha3-256 --bsd', '--sha3-384 --base64', '--sha3-512 --uppercase'])(
    'we check its %s list',
    (flags) => expectWeCheck(folder.tool('rhash', [...flags.split(' '), ...PLAIN]).bytes, PLAIN.length),
  );

  test.each(['-t', '-b', '--tag', '--base64'])('it checks our %s list', (flag) => {
    folder.write('list', folder.run(['hash', flag, ...PLAIN]).bytes);
    const result = folder.tool('rhash', ['--sha3-256', '-c', 'list']);
    expect(result.status).toBe(0);
    expect(result.stdout.match(/ {2}OK *$/gm)).toHaveLength(PLAIN.length);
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
    '-sha3-384 -hmac= -r',
  ])('dgst %s matches byte for byte', (flags) => {
    for (const files of [[], [...ESCAPED, 'none', '-r']]) {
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
