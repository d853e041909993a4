import { createHash } from 'node:crypto';
import { Keccak as NobleKeccak } from '@noble/hashes/sha3';
import * as original from 'sha3';
import required from '../../src/compat/sha3/commonjs';
import sha3, { Keccak, SHA3, SHA3Hash, SHAKE } from '../../src/compat/sha3/index';
import { code } from '../support/core/refusals';
import { hex } from '../support/core/samples';
import { pattern } from './support';

const sha3Of = (data: string | Uint8Array) => createHash('sha3-256').update(data).digest('hex');

test('the default export is SHA3, and carries the others', () => {
  expect(sha3).toBe(SHA3);
  expect(required).toBe(SHA3);
  expect(SHA3Hash).toBe(Keccak);
  expect({ ...sha3 }).toEqual({ SHA3, Keccak, SHA3Hash, SHAKE, default: SHA3 });
});

test('an object is an instance of its own class only, with or without new', () => {
  for (const hash of [SHA3(), new SHA3(), sha3.SHA3()]) {
    expect(hash).toBeInstanceOf(SHA3);
    expect(hash).not.toBeInstanceOf(Keccak);
  }
});

test('a subclass keeps its methods', () => {
  class Checksum extends SHA3<256> {
    hex() {
      return this.digest('hex');
    }
  }
  expect(new Checksum(256).update('abc').hex()).toBe(sha3Of('abc'));
});

test('a refused update leaves the hash as it was', () => {
  const hash = new SHA3(256).update('abc');
  expect(() => hash.update('12zz', 'hex')).toThrow(code('FORMAT'));
  expect(hash.digest('hex')).toBe(sha3Of('abc'));
});

describe('the differences that docs/migration.md lists', () => {
  const theirs = (): any => new original.SHA3(256);
  const ours = (): any => new SHA3(256);

  test('update takes a Uint8Array', () => {
    expect(() => theirs().update(pattern(3))).toThrow('Not a string or buffer');
    expect(ours().update(pattern(3)).digest('hex')).toBe(sha3Of(pattern(3)));
  });

  test.each([
    ['0x1234', ''],
    ['123', '12'],
    ['12 34', '12'],
  ])('the hex %j is refused, not cut to %j', (text, cut) => {
    expect(theirs().update(text, 'hex').digest('hex')).toBe(sha3Of(Buffer.from(cut, 'hex')));
    expect(() => ours().update(text, 'hex')).toThrow(code('FORMAT'));
    expect(() => ours().update(text, 'HEX')).toThrow(code('FORMAT'));
  });

  test('a Uint8Array as the buffer is filled, not left as it was', () => {
    expect(hex(theirs().digest({ buffer: new Uint8Array(4) }))).toBe('00000000');
    const buffer = new Uint8Array(32);
    expect(ours().digest({ buffer })).toBe(buffer);
    expect(hex(buffer)).toBe(sha3Of(''));
    expect(ours().digest({ buffer: new Uint8Array(32), format: 'hex' })).toBe(sha3Of(''));
  });

  test('any other buffer is refused, not returned', () => {
    expect(theirs().digest({ buffer: 5 })).toBe(5);
    expect(() => ours().digest({ buffer: 5 })).toThrow(code('INPUT'));
  });

  test.each([
    [262, 'RANGE'],
    [-250, 'RANGE'],
    [6.5, 'RANGE'],
    ['6', 'INPUT'],
  ])('the padding %j is refused, not cut to a byte', (padding, kind) => {
    expect(theirs().digest({ padding, format: 'hex' })).toBe(sha3Of(''));
    expect(() => ours().digest({ padding })).toThrow(code(kind));
  });

  test('a padding of 0x80 or more takes another block when one byte is left, and only then', () => {
    for (const length of [0, 134, 135, 136, 271]) {
      const data = Buffer.from(pattern(length));
      const standard = hex(new NobleKeccak(136, 0x86, 32).update(data).digest());
      const options = { padding: 0x86, format: 'hex' };
      expect(ours().update(data).digest(options)).toBe(standard);
      expect(theirs().update(data).digest(options)).toBe(length % 136 === 135 ? sha3Of(data) : standard);
    }
  });
});
