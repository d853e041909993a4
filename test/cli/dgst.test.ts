import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as reference from '../../src/reference/index';
import { toHex } from '../../src/index';
import { ABC, expectFault, folderWith } from './support';

const folder = folderWith({ a: 'abc' });

// OpenSSL has legacy Keccak only from 3.2 on, and refuses SHAKE without -xoflen from 4.0 on.
test.each([
  ['-keccak-256 a', 'KECCAK-256(a)', reference.keccak256('abc')],
  ['-keccak-512 -hmac k a', 'HMAC-KECCAK-512(a)', reference.hmac(reference.keccak512, 'k', 'abc')],
  ['-keccak-256 -hmac -r a', 'HMAC-KECCAK-256(a)', reference.hmac(reference.keccak256, '-r', 'abc')],
  ['-shake128 --xoflen=9 -- a', 'SHAKE-128(a)', reference.shake128('abc', 9)],
  ['-shake128 a', 'SHAKE-128(a)', reference.shake128('abc', 16)],
  ['-shake256 a', 'SHAKE-256(a)', reference.shake256('abc', 32)],
])('dgst %s', (args, label, digest) => {
  expect(folder.run(`dgst ${args}`)).toMatchObject({ status: 0, stdout: `${label}= ${toHex(digest)}\n` });
});

test('options end at the first file', () => {
  expect(folder.run('dgst -sha3-256 a -r')).toMatchObject({
    status: 1,
    stdout: `SHA3-256(a)= ${ABC}\n`,
    stderr: 'keccak-sponge: -r: no such file or directory\n',
  });
});

test('-out writes a file, but never over an input', () => {
  expect(folder.run('dgst -sha3-256 -out o a')).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(join(folder.path, 'o'), 'utf8')).toBe(`SHA3-256(a)= ${ABC}\n`);
  expectFault(folder.run('dgst -sha3-256 -out ./a a'), 1, 'would erase');
  expect(readFileSync(join(folder.path, 'a'), 'utf8')).toBe('abc');
});

test.each([
  ['a', 'name a digest'],
  ['-sha256 a', "unknown option or digest '-sha256'"],
  ['-sha3-256 -xoflen 8 a', 'only with -shake128'],
  ['-shake128 -xoflen 0 a', 'whole number'],
  ['-shake128 -xoflen 0x21 a', 'decimal'],
  ['-shake128 -hmac k a', 'fixed length'],
  ['-sha3-256 -hmac= a', 'is empty'],
  ['-sha3-256 -hmac', 'needs a value'],
  ['-sha3-256 -r=1 a', 'takes no value'],
  ['-sha3-256 -out none/o a', "cannot write 'none/o'"],
])('dgst %s exits 1', (args, cause) => expectFault(folder.run(`dgst ${args}`), 1, cause));
