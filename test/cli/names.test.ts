import { ABC, ERASE_LINE, folderWith, testOnLinux, withTool } from './support';

const FORGED = `x: OK\n${ABC}  y`;
const CONTROLS = 'e\x1b[2J\x07\x9b\u202e';
const NAMES = [
  ' lead',
  'trail ',
  '*star',
  '-dash',
  'Upper',
  'é 日本 😀',
  'a\\nb',
  'cr\r',
  't\tb',
  '(1) = 00',
  '#',
  FORGED,
  CONTROLS,
];
const folder = folderWith(Object.fromEntries(NAMES.map((name) => [name, 'abc'])));

// eslint-disable-next-line no-control-regex
const CONTROL_CODE = /[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/;

test.each(['-hex', '-c', '-r'])('no name adds a line to dgst %s, and check reads each back', (flag) => {
  const more = ['y\nSHA3-256(b.txt)= 00', 'y\rSHA3-256(b.txt)= 00', 'both\\n\n'];
  more.forEach((name) => folder.write(name, 'abc'));
  const list = folder.run(['dgst', '-sha3-256', flag, '--', ...NAMES, ...more]);
  expect(list.stdout.split(/[\n\r]/)).toHaveLength(NAMES.length + more.length + 1);
  const expected = folder.run('check', { input: folder.run(['hash', '--', ...NAMES, ...more]).bytes }).stdout;
  expect(folder.run('check --strict', { input: list.bytes })).toMatchObject({ status: 0, stdout: expected });
});

test.each([['-t'], ['-b'], ['--tag'], ['--base64'], ['-z']])(
  'odd names survive hash %s and then check',
  (flag) => {
    const list = folder.run(['hash', flag, '--', ...NAMES]);
    expect(list.stdout.split(flag === '-z' ? '\0' : '\n')).toHaveLength(NAMES.length + 1);
    const result = folder.run(['check', '--strict', ...(flag === '-z' ? [flag] : [])], { input: list.bytes });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout.split('\n')).toHaveLength(NAMES.length + 1);
    expect(result.stdout).not.toMatch(CONTROL_CODE);
  },
);

test('an error shows a name on one line, with no control codes', () => {
  expect(folder.run(['hash', 'no\n\x1bne']).stderr).toBe(
    'keccak-sponge: no\\n\\x1bne: no such file or directory\n',
  );
});

testOnLinux('a name that is not UTF-8 keeps its bytes', () => {
  const result = folder.shell(
    `printf abc > $'\\xe9.bin'; ks hash $'\\xe9.bin' | tee list; ks check --strict list`,
  );
  expect(result.bytes.toString('latin1')).toBe(`${ABC}  \xe9.bin\n\\\\xe9.bin: OK\n`);
});

withTool('script', '--version', () => {
  const atTerminal = (command: string) =>
    folder.shell(`script -qec '${command}' /dev/null < /dev/null`).stdout.replaceAll('\r\n', '\n');

  test.each(['hash', 'hash --tag', 'dgst -sha3-256', 'dgst -sha3-256 -r'])(
    'at a terminal, %s sends no control codes, and check reads what it shows',
    (command) => {
      const shown = atTerminal(`ks ${command} e* x*`);
      expect(shown).not.toMatch(CONTROL_CODE);
      expect(shown.split('\n')).toHaveLength(3);
      expect(folder.run('check --strict', { input: shown }).status).toBe(0);
    },
  );

  test('slow work shows its progress at a terminal, and erases it', () => {
    const shown = atTerminal('(head -c 2000000 /dev/zero; sleep 1.2; head -c 2000000 /dev/zero) | ks hash');
    expect(shown).toMatch(/\d MB {2}[\d.]+ .B\/s/);
    expect(shown.split(ERASE_LINE).at(-1)).toMatch(/^\w{64} {2}-\n$/);
  });
});
