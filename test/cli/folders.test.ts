import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectFault, folderWith, sha3, testOnLinux } from './support';

// In the order of their bytes. Text would put the emoji before U+FF5E, and a walk by name `a/b` before `a-b`.
const NAMES = ['.hidden/.x', 'B', 'a-b', 'a.b', 'a/b', 'a/c/d', 'a0', 'é', '\uff5e', '😀'].map(
  (name) => `t/${name}`,
);
const folder = folderWith(Object.fromEntries([...NAMES].reverse().map((name) => [name, name])));
const listOf = (names: string[], spell = (name: string) => name) =>
  names.map((name) => `${sha3(name)}  ${spell(name)}\n`).join('');
const LIST = listOf(NAMES);

test('every file below is hashed, in the order of the bytes of its path', () => {
  mkdirSync(join(folder.path, 't/empty'));
  expect(folder.run('hash -r t')).toMatchObject({ status: 0, stdout: LIST, stderr: '' });
  expect(folder.run('hash -r t/empty')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each(['t/', 't//', './t'])('%s gives the same names', (root) => {
  expect(folder.run(['hash', '--recursive', root]).stdout).toBe(LIST);
});

test('the current folder adds nothing to the names', () => {
  expect(folder.shell('cd t; ks hash -r .').stdout).toBe(listOf(NAMES, (name) => name.slice(2)));
});

test('files and folders are taken in the order given', () => {
  expect(folder.run('hash -r t/a/c t/B t/a').stdout).toBe(listOf(['t/a/c/d', 't/B', 't/a/b', 't/a/c/d']));
});

test.each(['', '--tag', '-z', '-a kt128'])('check passes what hash -r %s wrote', (flags) => {
  const result = folder.shell(`ks hash -r ${flags} t | ks check --strict ${flags.replace('--tag', '')}`);
  expect(result).toMatchObject({ status: 0, stdout: NAMES.map((name) => `${name}: OK\n`).join('') });
});

test('a file named - is not taken for standard input', () => {
  folder.write('dash/-', './-');
  expect(folder.shell('cd dash; ks hash -r . < /dev/null').stdout).toBe(listOf(['./-']));
});

testOnLinux('names that are not UTF-8 keep their bytes and their order', () => {
  const pathOf = (name: string) =>
    Buffer.concat([Buffer.from(folder.path), Buffer.from(`/raw/${name}`, 'latin1')]);
  mkdirSync(pathOf('\xfe'), { recursive: true });
  const names = ['z', '\x80', '\xc3\xa9', '\xfe/\xff'];
  for (const name of names) writeFileSync(pathOf(name), '');
  const { bytes } = folder.run('hash -r raw');
  expect(bytes.toString('latin1')).toBe(names.map((name) => `${sha3('')}  raw/${name}\n`).join(''));
  expect(folder.run('check --strict', { input: bytes }).status).toBe(0);
});

test('links and pipes that it finds get one line each, and a link that it is given is followed', () => {
  folder.write('odd/file', 'odd/file');
  for (const [target, name] of [
    ['file', 'to-file'],
    ['..', 'up'],
    ['none', 'dangling'],
  ]) {
    symlinkSync(target, join(folder.path, 'odd', name));
  }
  expect(folder.shell('mkfifo odd/fifo; ks hash -r odd')).toMatchObject({
    status: 0,
    stdout: listOf(['odd/file']),
    stderr: ['dangling: link', 'fifo: pipe', 'to-file: link', 'up: link']
      .map((line) => `keccak-sponge: odd/${line.replace(': ', ': skipped, as it is a ')}\n`)
      .join(''),
  });
  expect(folder.run('hash -r odd/up/t').stdout).toBe(listOf(NAMES, (name) => `odd/up/${name}`));
  expect(folder.run('hash -r odd/to-file').stdout).toBe(listOf(['odd/file'], () => 'odd/to-file'));
});

test('an unreadable file or folder is reported, and the rest are done', () => {
  // The superuser may read anything, so the refusal is played.
  const preload = `
    const fs = require('node:fs');
    const refuse = (object, call, name) => {
      const real = object[call];
      object[call] = (path, ...rest) => {
        if (!name.test(path)) return real(path, ...rest);
        throw Object.assign(new Error('EACCES: permission denied, ' + call), { code: 'EACCES', errno: -13 });
      };
    };
    refuse(fs, 'readdirSync', /a.c/);
    for (const [object, call] of [[fs, 'openSync'], [fs.promises, 'open']]) refuse(object, call, /B$/);`;
  folder.write('refuse.cjs', preload);
  expect(folder.run('hash -r none t', { env: { NODE_OPTIONS: '-r ./refuse.cjs' } })).toMatchObject({
    status: 1,
    stdout: listOf(NAMES.filter((name) => !['t/B', 't/a/c/d'].includes(name))),
    stderr: ['none: no such file or directory', 't/B: permission denied', 't/a/c: permission denied']
      .map((line) => `keccak-sponge: ${line}\n`)
      .join(''),
  });
});

describe('the list that is being written', () => {
  // So many that the list is no longer empty, nor short, when its turn comes.
  const names = Array.from({ length: 1200 }, (_, i) => `${1000 + i}`);
  const tree = folderWith({ ...Object.fromEntries(names.map((name) => [name, name])), '1500-empty': '' });
  const expected = listOf(names).replace('1500\n', `1500\n${sha3('')}  1500-empty\n`);

  test.each([
    ['0', 'ks hash -r .'],
    ['1400.sums', 'ks hash -r .'],
    ['SUMS', 'ks hash -r .'],
    ['SUMS', 'LC_ALL=C ls | ks hash --files-from -'],
  ])('is left out as %s by %s', (name, command) => {
    const result = tree.shell(`(${command}) > ${name}`);
    const list = readFileSync(join(tree.path, name), 'utf8');
    tree.shell(`rm ${name}`);
    expect([result.status, result.stderr, list]).toEqual([0, '', expected]);
  });
});

test.each([
  ['hash t', 1, 'add -r'],
  ['hash -r', 2, 'type -r .'],
  ['hash -r -s abc', 2, 'do not go together'],
])('%s says what is wrong', (args, status, cause) => expectFault(folder.run(args), status, cause));

test("what readdir calls a link is hashed if lstat says that it is none, as with a cloud drive's files on Windows", () => {
  const preload = `
    const fs = require('node:fs'), { readdirSync } = fs;
    const asLink = ({ name }) => new fs.Dirent(name, fs.constants.UV_DIRENT_LINK);
    fs.readdirSync = (...args) => readdirSync(...args).map(asLink);`;
  const names = ['cloud/a', 'cloud/d/e'];
  names.forEach((name) => folder.write(name, name));
  symlinkSync('a', join(folder.path, 'cloud/link'));
  folder.write('cloud.cjs', preload);
  expect(folder.run('hash -r cloud', { env: { NODE_OPTIONS: '-r ./cloud.cjs' } })).toMatchObject({
    status: 0,
    stdout: listOf(names),
    stderr: 'keccak-sponge: cloud/link: skipped, as it is a link\n',
  });
});
