// Lists that other tools write, and lists that people have joined, titled or signed.
import { createHash } from 'node:crypto';
import { ABC, folderWith, sha3 } from './support';

const folder = folderWith({ a: 'abc', b: 'xyz' });
const check = (list: string | Buffer, flags = '') => folder.run(`check ${flags}`.trim(), { input: list });
const hexOf = (algorithm: string, options?: object) =>
  createHash(algorithm, options).update('abc').digest('hex');

const [GOOD, WRONG] = [`${ABC}  a\n`, `${ABC}  b\n`];
const PASSED = { status: 0, stdout: 'a: OK\n', stderr: '' };
const failedFor = (cause: string) => ({ status: 1, stderr: expect.stringContaining(cause) });

describe('an entry is not lost', () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

  test('in UTF-8 after UTF-16', () => {
    expect(check(Buffer.concat([utf16(GOOD), Buffer.from(WRONG)]))).toMatchObject(failedFor('2: expected'));
  });

  test('in UTF-16 after UTF-8', () => {
    expect(check(Buffer.concat([Buffer.from(GOOD), utf16(WRONG)]))).toMatchObject(
      failedFor('save the list as UTF-8'),
    );
  });

  test('as a title, where its digits are in groups', () => {
    expect(check(`${ABC.match(/.{8}/g)!.join(' ')}  b\n${GOOD}`)).toMatchObject(failedFor('in one piece'));
  });

  test.each([
    'ey72 nvva dvru oiwe vktq lhms woe2 qnwu fgwu jasz dlzz 56ot hqia  1234  b',
    'docs/b_1: CCCRDCZV ZPZLPB45 O72SUF76 ZZT52YNU WIUSAINV SJWNE',
    'b: 1UMT ZHKI QEBz oIy5 16be scNd ewqs aclW lTyI a553 ScI=',
    'SHA3-224 b = LYAoScUjbotKtDbWvGbJzyuOziZi9_XdvKB-fw',
  ])('as the title %j, whose digest is much like words', (title) => {
    expect(check(`${title}\n${GOOD}`)).toMatchObject(failedFor('in one piece'));
  });

  test('in the name before it, where a line end is missing', () => {
    const result = check(`${GOOD}${GOOD.trim()}${WRONG}`, '--ignore-missing');
    expect(result).toMatchObject(failedFor('a line end may be missing'));
  });
});

test.each([
  'SHA3-256 (FIPS 202) checksums',
  'my-application-release-checksums',
  'Checksums_for_MyApplication_v2',
  'Built on 2026-01-31 at 12:00:00, from commit 3a985da',
  'SHA3SUMS for keccak-sponge-2.0.0-x86_64-unknown-linux-gnu.tar.gz',
  'These are the sums that came with this file',
  'Hash  File',
  'See https://example.org/downloads/releases/latest/verifying-your-download',
  'Контрольные суммы файлов этого выпуска',
  '本版本所有文件的校验和如下所示，请在下载之后进行核对',
  'このリリースのファイルのチェックサムはつぎのとおりです',
])('the title %j is passed over', (title) => expect(check(`${title}\n${GOOD}`)).toMatchObject(PASSED));

describe('a digest alone', () => {
  test.each([
    ['a.sha3-256', `${ABC}\n`],
    ['a.sha3', sha3('abc', 512)],
    ['a.shake128', hexOf('shake128', { outputLength: 32 })],
  ])('in %s is that of the file beside it', (name, list) => {
    folder.write(name, list);
    expect(folder.run(['check', name])).toMatchObject(PASSED);
  });

  test('fails if it is wrong, or there is no such file', () => {
    for (const name of ['b.sha3-256', 'none.sha3-256']) folder.write(name, ABC);
    expect(folder.run('check b.sha3-256')).toMatchObject({ status: 1, stdout: 'b: FAILED\n' });
    expect(folder.run('check --ignore-missing none.sha3-256')).toMatchObject(failedFor('no file name'));
  });
});

test("uutils' tags give the bits of SHAKE, which the digest must have", () => {
  const digest = hexOf('shake128', { outputLength: 32 });
  expect(check(`SHAKE128-256 (a) = ${digest}\n`)).toMatchObject(PASSED);
  expect(check(`SHAKE128-256 (a) = ${digest.slice(0, 32)}\n`)).toMatchObject(failedFor('its tag says 256'));
});

describe('entries of other algorithms', () => {
  const others = `MD5   (a) = ${hexOf('md5')}\nSHA256 (a) = ${hexOf('sha256')}\n`;

  test.each([others + GOOD, GOOD + others])(
    'are counted if their file is verified, before or after',
    (list) => {
      const stderr = 'keccak-sponge: WARNING: 2 entries of other algorithms were passed over\n';
      expect(check(list)).toMatchObject({ ...PASSED, stderr });
    },
  );

  test.each([
    ['alone', others, ''],
    ['beside another file', `${others}${sha3('xyz')}  b\n`, ''],
    ['under --strict', others + GOOD, '--strict'],
    ['where the tag may be a slip', `SHA3-265 (a) = ${ABC}\n${GOOD}`, ''],
  ])('fail %s', (_, list, flags) => expect(check(list, flags)).toMatchObject(failedFor('is not supported')));

  test('are matched with their files in a long list too', () => {
    const list = `${others}${sha3('xyz')}  b\n`.repeat(17_000);
    expect(check(list + GOOD, '-s').status).toBe(0);
    expect(check(list, '-s').status).toBe(1);
  });

  test.each([224, 256, 384, 512])('fail with no tag, and SHA-%d is named', (bits) => {
    expect(check(`${hexOf(`sha${bits}`)}  a\n${sha3('abc', bits)}  a\n`)).toMatchObject({
      ...failedFor(`a: matches as SHA-2, not as SHA-3; check it with sha${bits}sum`),
      stdout: 'a: FAILED\na: OK\n',
    });
  });
});

describe('a clear-signed list', () => {
  const START = '-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\n';
  const data = createHash('sha384').update('no signature').digest('base64');
  const signed = (text: string) =>
    `${START}${text}-----BEGIN PGP SIGNATURE-----\nVersion: 2\n\n${data}\n=AAAA\n-----END PGP SIGNATURE-----\n`;

  test.each([signed(GOOD), signed(`- --- Title\n- ${GOOD}`).replaceAll('\n', ' \r\n')])(
    'is checked, with a warning that its signature is not',
    (list) => {
      const stderr =
        'keccak-sponge: WARNING: the signature of standard input was not checked; use gpg --verify\n';
      expect(check(list)).toMatchObject({ ...PASSED, stderr });
    },
  );

  test.each([
    ['a wrong entry', signed(GOOD + WRONG), 'did NOT match'],
    ['an entry above', GOOD + signed(GOOD), 'outside the signed part'],
    ['an entry far above', GOOD.repeat(1500) + signed(GOOD), 'outside the signed part'],
    ['an entry below', signed(GOOD) + GOOD, 'outside the signed part'],
    ['an entry among the headers', signed(GOOD).replace('Hash:', `${GOOD}Hash:`), 'outside the signed part'],
    ['an entry in the signature', signed(GOOD).replace('=AAAA', GOOD), 'outside the signed part'],
    ['a second message', signed(GOOD) + signed(GOOD), 'outside the signed part'],
    ['prose after its end', `${signed(GOOD)}Thank you.\n`, 'put # before it'],
    ['no end', START + GOOD, 'cut short'],
  ])('fails with %s', (_, list, cause) => expect(check(list)).toMatchObject(failedFor(cause)));

  test('fails under --strict', () => expect(check(signed(GOOD), '--strict').status).toBe(1));
});
