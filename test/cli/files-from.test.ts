import { expectFault, folderWith, sha3 } from './support';

const NAMES = ['b', 'café €', '#1', 'd/e', '-x'];
const folder = folderWith(
  Object.fromEntries([...NAMES, '-', ' b', 'two\nlines'].map((name) => [name, name])),
);
const listOf = (names: string[]) => names.map((name) => `${sha3(name)}  ${name}\n`).join('');
const hashNames = (input: string | Buffer, flags = '') =>
  folder.run(`hash --files-from - ${flags}`.trim(), { input });

const windows = `${NAMES.join('\r\n').replace('/', '\\')}\r\n`;

test.each<[string, string | Buffer]>([
  ['on Unix', `${NAMES.join('\n')}\n`],
  ['with no last line end', NAMES.join('\n')],
  ['with blank lines and trailing spaces', `\n${NAMES.join(' \n \n')}\n\n`],
  ['by Notepad', `\ufeff${windows}`],
  ['by PowerShell', Buffer.from(`\ufeff${windows}`, 'utf16le')],
])('names that were saved %s are hashed in their order', (_, input) => {
  expect(hashNames(input)).toMatchObject({ status: 0, stdout: listOf(NAMES), stderr: '' });
});

test('a name in Windows-1252 fails, and says to save the list as UTF-8', () => {
  expectFault(hashNames(Buffer.from('café \x80\r\n', 'latin1')), 1, 'save the list as UTF-8');
});

test('a name that exists is taken as it stands, and - is a file', () => {
  expect(hashNames(' b\n-\n').stdout).toBe(`${listOf([' b'])}${sha3('-')}  ./-\n`);
});

test('a missing name does not stand for a file that the list names too', () => {
  expect(hashNames('b \nb\n')).toMatchObject({ status: 1, stdout: listOf(['b']) });
});

test('under -z, names end in NUL and are exact', () => {
  expect(hashNames('two\nlines\0b \0 b', '-z')).toMatchObject({
    status: 1,
    stdout: `${sha3('two\nlines')}  two\nlines\0${sha3(' b')}   b\0`,
    stderr: 'keccak-sponge: b : no such file or directory\n',
  });
});

test('operands come first, and -r walks the folders that are named', () => {
  folder.write('names', 'd\n#1\n');
  expect(folder.run('hash -r --files-from names b').stdout).toBe(listOf(['b', 'd/e', '#1']));
});

test('no names get a warning, and standard input is not hashed in their place', () => {
  expectFault(hashNames(''), 0, 'standard input holds no names');
});

test('names before a fault in their list are still hashed', () => {
  expect(hashNames('b\nd/e\0')).toMatchObject({
    status: 1,
    stdout: listOf(['b']),
    stderr: expect.stringContaining('line 2 holds NUL'),
  });
});

test.each([
  ['hash --files-from none', 1, 'none: no such file'],
  ['hash --files-from d', 1, 'd: is a directory'],
  ['hash --files-from -', 1, 'add -z'],
  ['hash --files-from - -s abc', 2, 'do not go together'],
])('%s says what is wrong', (args, status, cause) => {
  expectFault(folder.run(args, { input: 'b\0d/e\0' }), status, cause);
});
