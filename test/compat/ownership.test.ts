// A stand-in changes its state in place, which its copies must not notice.
import { createHash } from 'node:crypto';
import { clone } from 'lodash';
import { sha3_256 as jsSha3 } from '../../src/compat/js-sha3/index';
import JsSha from '../../src/compat/jssha/index';
import { toNoble } from '../../src/compat/noble/index';
import { sha3_256 as nobleSha3 } from '../../src/compat/noble/sha3/index';
import * as lib from '../../src/index';
import { createHash as ourHash } from '../../src/io/node/index';
import * as reference from '../../src/reference';
import { code } from '../support/core/refusals';
import { hex } from '../support/core/samples';

const STALE = code('PHASE');

const getHash = (hash: any) => hash.getHash('HEX');
const sharing = (hash: any) =>
  Object.create(Object.getPrototypeOf(hash), Object.getOwnPropertyDescriptors(hash));
const noble = () => toNoble(lib.sha3_256).create();

describe.each<[string, string, () => any, (hash: any) => string]>([
  ['/jssha', 'sha3-256', () => new JsSha('SHA3-256', 'TEXT'), getHash],
  ['/js-sha3', 'sha3-256', () => jsSha3.create(), (hash) => (hash.update(''), clone(hash).hex())],
  ['/noble', 'sha3-256', noble, (hash) => hex(hash.clone().digest())],
  ['createHash', 'sha3-256', () => ourHash('sha3-256'), (hash) => hash.copy().digest('hex')],
])('%s on %s', (_, name, start, end) => {
  const expected = (text: string) => createHash(name).update(text).digest('hex');

  test('of two that share a state, the first to go on is right, and the other refuses', () => {
    const original = start().update('a');
    const copy = sharing(original);
    expect(end(original)).toBe(expected('a'));
    copy.update('b');
    for (const use of [() => end(original), () => original.update('x')]) {
      expect(use).toThrow(STALE);
    }
    expect(end(copy)).toBe(expected('ab'));
  });
});

test('two that share a state of SHA-2 both go on, since nothing wipes it', () => {
  const original = new JsSha('SHA-256', 'TEXT').update('a');
  const both = [sharing(original).update('b'), original.update('c')];
  expect(both.map(getHash)).toEqual(
    ['ab', 'ac'].map((text) => createHash('sha256').update(text).digest('hex')),
  );
});

test('a key or an item that a shallow clone takes does not reach the original', () => {
  const [jssha, tuple] = [new JsSha('SHA3-256', 'TEXT'), ourHash('tuplehash128').update('a')];
  clone(jssha).setHMACKey('key', 'TEXT');
  clone(tuple).update('b');
  expect(() => jssha.getHMAC('HEX')).toThrow('without first setting MAC key');
  expect(tuple.digest('hex')).toBe(hex(reference.tuplehash128(['a'], 32)));
});

test('a state of /noble that a copy has ended refuses to give the digest of zeros', () => {
  const original = noble().update('a');
  sharing(original).destroy();
  expect(() => original.digest()).toThrow(STALE);
});

test.each<[string, () => any]>([
  ['/noble', noble],
  ['/noble/sha3', nobleSha3.create],
  ['/js-sha3', jsSha3.create],
])('states of %s are equal just if they took the same bytes', (_, start) => {
  const byLetters = [...'abcdefghijkl'].reduce((hash, letter) => hash.update(letter), start());
  expect(byLetters).toStrictEqual(start().update('abcdefghijkl'));
  expect(start().update('a')).not.toEqual(start().update('b'));
});
