// The stand-ins are kept in reactive stores and copied by utilities, as their originals are.
import { createHash, createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { computed, ref } from '@vue/reactivity';
import { cloneDeep } from 'lodash';
import * as jsSha3 from '../../src/compat/js-sha3/index';
import JsSha from '../../src/compat/jssha/index';
import { toNoble } from '../../src/compat/noble/index';
import * as noble from '../../src/compat/noble/sha3/index';
import { SHA3 } from '../../src/compat/sha3/index';
import * as lib from '../../src/index';
import { createHash as ourHash } from '../../src/io/node/index';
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
  ['/noble/sha3', () => noble.sha3_256.create(), (hash) => hex(hash.clone().digest()), hashBy('sha3-256')],
  ['/js-sha3', () => jsSha3.sha3_256.create(), (hash) => cloneDeep(hash).hex(), hashBy('sha3-256')],
  ['createHash', () => ourHash('sha3-256'), (hash) => hash.copy().digest('hex'), hashBy('sha3-256')],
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
  const [jssha, converted] = [
    new JsSha('SHA-256', 'TEXT').update('abc'),
    toNoble(lib.sha3_256).create().update('abc'),
  ];
  expect([inspect(jssha), JSON.stringify(jssha)]).toEqual(['jsSHA {}', '{}']);
  expect(() => expect(jssha).toBeNull()).toThrow('{}');
  expect(JSON.parse(JSON.stringify(converted))).toEqual({ outputLen: 32, blockLen: 136, canXOF: false });
  expect(inspect(converted)).not.toContain('position');
});

test.each(COPIED_APART)('logs of %s are the same for any input of one length', (_, start) => {
  const [first, second] = ['abc', 'xyz'].map((text) => {
    const hash = start().update(text);
    return [inspect(hash, { depth: null, showHidden: true }), JSON.stringify(hash)];
  });
  expect(first).toEqual(second);
});

test.each<[string, (secret: string) => unknown]>([
  ['a finished hash of /js-sha3', (secret) => [jsSha3.sha3_256.update(secret)].filter((hash) => hash.hex())],
  ['a tuple of createHash', (secret) => ourHash('tuplehash128').update(secret)],
])('logs of %s show nothing to test a guess against', (_, make) => {
  const [first, second] = ['abc', 'xyz']
    .map(make)
    .map((hash) => [inspect(hash, { depth: null }), JSON.stringify(hash)]);
  expect(first).toEqual(second);
});

test.each(COPIED_APART)(
  'a value that Vue computes from %s follows each update',
  (_, start, end, expected) => {
    const hash = ref(start());
    const shown = computed(() => end(hash.value));
    // The first leaves the position in the block as it was.
    const texts = ['a'.repeat(3 * 136), 'b', 'c'];
    const seen = ['', ...texts].map((text) => (hash.value.update(text), shown.value));
    expect(seen).toEqual([0, 1, 2, 3].map((count) => expected(texts.slice(0, count).join(''))));
  },
);

test('a sponge in a ref, or inside a deep copy, is the same value', () => {
  const s = lib.absorb(lib.sha3_256.sponge(), 'abc');
  expect([ref(s).value === s, cloneDeep({ s }).s === s]).toEqual([true, true]);
});

test.each<[string, (secret: string) => unknown]>([
  ['bad hex in /jssha', (secret) => new JsSha('SHA-1', 'HEX').update(secret)],
  ['bad base64 in /jssha', (secret) => new JsSha('SHA-1', 'B64').update(`${secret}!`)],
  ['a lone surrogate in /jssha', (secret) => new JsSha('SHA-1', 'TEXT').update(`${secret}\ud800`)],
  ['a lone surrogate in /noble/sha3', (secret) => noble.sha3_256(`${secret}\ud800`)],
  ['a lone surrogate in /js-sha3', (secret) => jsSha3.sha3_256(`${secret}\ud800`)],
  ['bad hex in /sha3', (secret) => new SHA3().update(secret, 'hex')],
])('%s does not stay in RegExp.input', (_, call) => {
  try {
    call('secret');
  } catch {
    // Only what it leaves matters here.
  }
  expect(RegExp.input).not.toContain('secret');
});
