// The stand-ins are kept in reactive stores and copied by utilities, as their originals are.
import { createHash, createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { ref } from '@vue/reactivity';
import { cloneDeep } from 'lodash';
import JsSha from '../../src/compat/jssha/index';
import { toNoble } from '../../src/compat/noble/index';
import { SHA3 } from '../../src/compat/sha3/index';
import * as lib from '../../src/index';
import { hex } from '../support/core/samples';

const hashBy = (name: string) => (text: string) => createHash(name).update(text).digest('hex');
const getHash = (hash: any) => hash.getHash('HEX');
const hmacKey = { value: 'key', format: 'TEXT' } as const;

type Row = [string, () => any, (hash: any) => string, (text: string) => string];

const COPIED_APART: Row[] = [
  ['/jssha on SHA3-256', () => new JsSha('SHA3-256', 'TEXT'), getHash, hashBy('sha3-256')],
  ['/jssha on SHA-512', () => new JsSha('SHA-512', 'TEXT'), getHash, hashBy('sha512')],
  [
    '/jssha on HMAC',
    () => new JsSha('SHA-1', 'TEXT', { hmacKey }),
    (hash) => hash.getHMAC('HEX'),
    (text) => createHmac('sha1', 'key').update(text).digest('hex'),
  ],
  ['/noble', () => toNoble(lib.sha3_256).create(), (hash) => hex(hash.clone().digest()), hashBy('sha3-256')],
];

// As in the original, its methods are closures, so a copy is the same hash.
const ALL: Row[] = [
  ...COPIED_APART,
  ['/sha3', () => new SHA3(256), (hash) => hash.digest('hex'), hashBy('sha3-256')],
];

describe.each<[string, (hash: any) => any]>([
  ["in Vue's ref", (hash) => ref(hash).value],
  ['behind a plain proxy', (hash) => new Proxy(hash, {})],
  ["through lodash's cloneDeep", cloneDeep],
  ['copied out of a ref', (hash) => cloneDeep(ref({ hash }).value).hash],
])('%s', (_, wrap) => {
  test.each(ALL)('%s goes on hashing', (_, start, end, expected) => {
    expect(end(wrap(start()).update('abc'))).toBe(expected('abc'));
    expect(end(wrap(start().update('a')).update('b').update('c'))).toBe(expected('abc'));
  });
});

test.each(COPIED_APART)('a deep copy of %s goes its own way', (_, start, end, expected) => {
  const original = start().update('ab');
  const copy = cloneDeep(original);
  expect([end(original.update('x')), end(copy.update('c')), end(original)]).toEqual(
    ['abx', 'abc', 'abx'].map(expected),
  );
  expect(original).not.toEqual(copy);
});

test('logs and snapshots of a stand-in show no state', () => {
  const [jssha, noble] = [
    new JsSha('SHA-256', 'TEXT').update('abc'),
    toNoble(lib.sha3_256).create().update('abc'),
  ];
  expect([inspect(jssha), JSON.stringify(jssha)]).toEqual(['jsSHA {}', '{}']);
  expect(() => expect(jssha).toBeNull()).toThrow('{}');
  expect(JSON.parse(JSON.stringify(noble))).toEqual({ outputLen: 32, blockLen: 136, canXOF: false });
  expect(inspect(noble)).not.toContain('position');
});

test('a sponge in a ref, or inside a deep copy, is the same value', () => {
  const s = lib.absorb(lib.sha3_256.sponge(), 'abc');
  expect([ref(s).value === s, cloneDeep({ s }).s === s]).toEqual([true, true]);
});

test.each<[string, (secret: string) => unknown]>([
  ['bad hex in /jssha', (secret) => new JsSha('SHA-1', 'HEX').update(secret)],
  ['bad base64 in /jssha', (secret) => new JsSha('SHA-1', 'B64').update(`${secret}!`)],
  ['a lone surrogate in /jssha', (secret) => new JsSha('SHA-1', 'TEXT').update(`${secret}\ud800`)],
  ['bad hex in /sha3', (secret) => new SHA3().update(secret, 'hex')],
])('%s does not stay in RegExp.input', (_, call) => {
  try {
    call('secret');
  } catch {
    // Only what it leaves matters here.
  }
  expect(RegExp.input).not.toContain('secret');
});
