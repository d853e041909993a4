import { createHash, createHmac } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { toHex } from '../../src/index';
import { ABC, expectFault, folderWith, sha3 } from './support';

const folder = folderWith({ a: 'abc', 'café €': 'abc', 'd/e': 'abc', Update: 'abc', other: 'xyz', key: 'k' });
const check = (list: string | Buffer, flags = '') => folder.run(`check ${flags}`.trim(), { input: list });

const GOOD = `${ABC}  a\n`;
const shake = (outputLength: number) => createHash('shake128', { outputLength }).update('abc').digest('hex');

describe('a list as people save it', () => {
  const clean = `${GOOD}${ABC}  café €\n${ABC}  d/e\n${ABC}  Update\n`;
  const each = (form: string) => clean.replace(/^(\w+) {2}(.*)$/gm, form);
  test.each<[string, string | Buffer]>([
    ['clean', clean],
    ['with one space', each('$1 $2')],
    ['with a tab, and indented', each('  $1\t$2')],
    ['in columns, with trailing spaces', each('$1    $2 ')],
    ['copied from a web page', each('0x$1\u00a0 $2')],
    ['in base64', clean.replaceAll(ABC, Buffer.from(ABC, 'hex').toString('base64'))],
    ['tagged', each('sha3-256($2)= $1')],
    ['under a title', `SHA-3 sums (release 1)\n${'-'.repeat(30)}\n\n# ${ABC}  gone\n${clean.trim()}`],
    ['by DOS, with its mark for the end', `${clean.replaceAll('\n', '\r\n')}\x1a`],
    ['joined from two with a BOM', `\ufeff${clean.replace('\n', '\n\ufeff')}`],
    [
      'by PowerShell',
      Buffer.from(`\ufeff${each('$1 *$2').replace('/', '\\').replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['with the accents of macOS', clean.normalize('NFD')],
  ])('%s gives the same result', (_, list) => {
    const stdout = 'a: OK\ncafé €: OK\nd/e: OK\nUpdate: OK\n';
    expect(check(list)).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  test.each<[string, Buffer]>([
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['Windows-1252, from a web page', Buffer.from(`${GOOD}${ABC}\xa0 a\n`, 'latin1')],
    ['UTF-16 with no byte-order mark', Buffer.from(clean, 'utf16le')],
    ['UTF-32', Buffer.from(Uint32Array.from([...`\ufeff${clean}`], (char) => char.charCodeAt(0)).buffer)],
  ])('in %s, it fails and says to save it as UTF-8', (_, list) => {
    for (const flags of ['', '--ignore-missing']) {
      expect(check(list, flags)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('save the list as UTF-8'),
      });
    }
  });

  test('another spelling is never tried when the name exists, nor under --strict', () => {
    folder.write('a ', 'changed');
    expect(check(`${ABC}  a \n`)).toMatchObject({ status: 1, stdout: 'a : FAILED\n' });
    expect(check(`${ABC}  d\\e\n`, '--strict').status).toBe(1);
  });
});

describe('two names of a list never stand for one file', () => {
  const listOf = (...names: string[]) => names.map((name) => `${ABC}  ${name}\n`).join('');

  test.each([
    ['d/e', 'd/e '],
    ['d/e', ' d/e'],
    ['d/e', 'd\\e'],
    ['./d/e', 'd\\e'],
    ['café €', 'café €'.normalize('NFD')],
  ])('beside %j, the deleted %j is missing, in either order', (kept, deleted) => {
    for (const list of [listOf(kept, deleted), listOf(deleted, kept)]) {
      const result = check(list);
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('no such file') });
      expect(result.stdout.match(/: OK$/gm)).toHaveLength(1);
      expect(check(list, '--ignore-missing')).toMatchObject({ status: 0, stdout: `${kept}: OK\n` });
    }
  });

  test('of two misspellings, the second is missing', () => {
    expect(check(listOf('d/e ', 'd/e  ')).stdout).toBe('d/e: OK\nd/e  : FAILED open or read\n');
  });

  test('one misspelling may be given twice', () => {
    expect(check(listOf('d/e ', 'd/e '))).toMatchObject({ status: 0, stdout: 'd/e: OK\nd/e: OK\n' });
  });

  test('also far apart', () => {
    const list = listOf('d\\e') + GOOD.repeat(20_000) + listOf('d/e');
    expect(check(list, '-q')).toMatchObject({ status: 1, stdout: '\\d\\\\e: FAILED open or read\n' });
  });
});

test.each(['other ', ' other'])('--strict does not skip %j, which fails without it', (name) => {
  const list = `${GOOD}${ABC}  ${name}\n`;
  expect(check(list, '--ignore-missing').status).toBe(1);
  expect(check(list, '--ignore-missing --strict')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--strict does not try 'other'"),
  });
});

test.each([1, 3, 8, 15, 32768, 1_000_000])('what hash writes with -l %i, check reads with it', (length) => {
  const options = `-a shake128 -l ${length}`;
  const list = folder.shell(
    `for form in -t --tag --base64 '--tag --base64'; do ks hash ${options} $form a; done`,
  ).stdout;
  expect(check(list, `--strict ${options}`)).toMatchObject({ status: 0, stdout: 'a: OK\n'.repeat(4) });
  const moved = list.replace(/ {2}a$/gm, '  other').replaceAll('(a)', '(other)');
  expect(check(moved, options)).toMatchObject({ status: 1, stdout: 'other: FAILED\n'.repeat(4) });
});

test('with -l, base64 that is all hex digits is told from hex by its length', () => {
  const base64Of = (text: string) =>
    createHash('shake128', { outputLength: 3 }).update(text).digest('base64');
  const text = Array.from({ length: 999 }, (_, i) => `${i}`).find((each) =>
    /^[\da-f]+$/i.test(base64Of(each)),
  )!;
  folder.write('lucky', text);
  expect(check(`${base64Of(text)}  lucky\n`, '-a shake128 -l 3')).toMatchObject({ status: 0 });
});

describe('a line that cannot be checked fails the run', () => {
  test.each([
    [`${ABC.slice(0, 40)}  a`, 'no SHA-3 digest has 20 bytes'],
    [`${ABC.slice(1)}  a`, 'odd number'],
    [`SHA3-256 (a) = ${ABC.slice(0, 56)}`, '28 bytes, where 32'],
    ['SHA3-256 (a) =', '0 bytes'],
    ['SHA3-256 (a', 'expected TAG (NAME) = DIGEST'],
    [`SHA256 (other) = ${ABC}`, "'SHA256' is not supported"],
    [`${ABC} Ua`, 'U mode'],
    [`${ABC} ^a`, '^ mode'],
    [`a ${ABC}`, 'digest first'],
    [ABC, 'no file name'],
    ['3a98  other', 'put # before it'],
    ['A remark', 'put # before it'],
    ['-----', 'put # before it'],
    ['a: ThisDigestInBaseSixtyFourReadsAsWordsBut', 'put # before it'],
    [`\\${ABC}  a\\t`, 'escape'],
    [`SHAKE128 (a) = ${shake(15)}`, '16 or more, or -l 15'],
    [`KMAC128 (a) = ${ABC}`, 'needs --key-file'],
  ])('%s', (line, cause) => {
    const result = check(`${GOOD}${line}\n`, '--ignore-missing');
    expect(result).toMatchObject({ status: 1, stdout: 'a: OK\n' });
    expect(result.stderr).toMatch(/^keccak-sponge: standard input: 2: .*\n.*1 entry could not be checked\n$/);
    expect(result.stderr).toContain(cause);
  });

  test('a key or a customization is never dropped', () => {
    const keyed = `HMAC-SHA3-256(a)= ${createHmac('sha3-256', 'k').update('abc').digest('hex')}\n`;
    expect(check(keyed, '--key-file key').status).toBe(0);
    const downgraded = check(`${keyed}SHA3-256 (a) = ${ABC}\n${GOOD}`, '--key-file key');
    expect(downgraded).toMatchObject({ status: 1, stdout: 'a: OK\n' });
    expect(downgraded.stderr.match(/takes no key/g)).toHaveLength(2);
    expect(check(GOOD, '--customization x')).toMatchObject({ status: 1, stdout: '' });
  });

  test('a digest of variable length must match -l', () => {
    expect(check(`${shake(20)}  a`, '-a shake128').status).toBe(0);
    expect(check(`${shake(20)}  a`, '-a shake128 -l 32').stderr).toContain('20 bytes, where 32');
  });

  test.each(['', '# nothing\n', 'Not Found\n'])('so does a list with no entries: %j', (list) => {
    expectFault(check(list), 1, 'no properly formatted checksum lines');
  });
});

describe('the report', () => {
  const mixed = `${GOOD}${ABC}  other\n${ABC}  gone\n${sha3('abc', 512)}  a\n`;

  test("is GNU's", () => {
    expect(check(mixed)).toMatchObject({
      status: 1,
      stdout: 'a: OK\nother: FAILED\ngone: FAILED open or read\na: OK\n',
      stderr: [
        'gone: no such file or directory',
        'WARNING: 1 listed file could not be read',
        'WARNING: 1 computed checksum did NOT match',
      ]
        .map((line) => `keccak-sponge: ${line}\n`)
        .join(''),
    });
  });

  test('-q leaves out what is OK, -s all, and -w names the lines', () => {
    expect(check(mixed, '-q --ignore-missing')).toMatchObject({ status: 1, stdout: 'other: FAILED\n' });
    expect(check(mixed, '-s --ignore-missing')).toMatchObject({ status: 1, stdout: '', stderr: '' });
    expect(check(`Title\n${GOOD}`, '-w')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(': 1: improperly'),
    });
  });

  test('a damaged first line is not taken for a title, and --strict allows none', () => {
    for (const line of ['3a98  gone', 'ERROR  gone.txt', 'SHA3-256 (gone) = ?']) {
      expect(check(`${line}\n${GOOD}`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/: 1: .*put #/),
      });
    }
    expect(check(`Title\n${GOOD}`, '--strict')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('1 line is improperly formatted'),
    });
  });

  test('--ignore-missing needs one verified file', () => {
    expect(check(`${ABC}  gone\n${GOOD}`, '--ignore-missing').status).toBe(0);
    expectFault(check(`${ABC}  gone\n`, '--ignore-missing'), 1, 'no file was verified');
  });

  test('says when a digest is legacy Keccak', () => {
    const list = `${toHex(keccak_256(new TextEncoder().encode('abc')))}  a\n`;
    expect(check(list)).toMatchObject({
      status: 1,
      stdout: 'a: FAILED\n',
      stderr: expect.stringContaining('-a keccak-256'),
    });
    expect(check(`${list}SHA3-256 (a) = ${ABC}`, '-a keccak-256').status).toBe(0);
  });

  test('a list that fails does not stop the next', () => {
    folder.write('list', GOOD);
    expect(folder.run('check none d list')).toMatchObject({ status: 1, stdout: 'a: OK\n' });
  });
});

test.each(['-c -s', '-s -c', '-sc', '--status --check'])('hash %s is check', (flags) => {
  expect(folder.run(`hash ${flags}`, { input: `${ABC}  other` })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: '',
  });
});

// These lists are stored data: add to them, and never change one.
describe('lists that release 1.0 wrote', () => {
  const stored = folderWith({
    'abc.txt': 'abc',
    'café (1).txt': '',
    'two\nlines\\': 'hello\n',
    key: 'secret',
  });
  const fixtures = join(__dirname, 'fixtures');
  const FLAGS: Record<string, string[]> = {
    'zero.sums': ['-z'],
    'kt128.sums': ['-a', 'kt128', '--customization', 'v1'],
    'keyed-tags.sums': ['--key-file', 'key'],
  };
  test.each(readdirSync(fixtures))('%s still passes', (name) => {
    const result = stored.run(['check', '--strict', ...(FLAGS[name] ?? []), join(fixtures, name)]);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toContain('abc.txt: OK\ncafé (1).txt: OK\n\\two\\nlines\\\\: OK\n');
  });
});
