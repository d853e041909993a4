// Deep equality sees what a value will do, and logs see none of it.
import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as lib from '../../../src/index';
import { historiesOf, observe, replay, savableKinds } from '../../support/core/histories';
import { thrownBy, untyped } from '../../support/core/refusals';
import { noise } from '../../support/core/samples';

const COMPARISONS: ((a: unknown, b: unknown) => void)[] = [
  (a, b) => expect(a).toEqual(b),
  (a, b) => expect(a).toStrictEqual(b),
  (a, b) => expect({ inside: [a] }).toEqual({ inside: [b] }),
  (a, b) => assert.deepEqual(a, b),
  (a, b) => assert.deepStrictEqual(a, b),
];

/** Whether each of the comparisons passes. */
const verdictsOn = (a: unknown, b: unknown) =>
  new Set(
    COMPARISONS.map((compare) => {
      try {
        compare(a, b);
        return true;
      } catch {
        return false;
      }
    }),
  );

const s = lib.shake128.sponge();
const data = noise(20_000);
const [keep, reverse] = [(state: Uint8Array) => state, (state: Uint8Array) => state.reverse()];
const custom = (options: Partial<lib.CustomSpongeOptions>) =>
  lib.customSponge({ permute: keep, state: new Uint8Array(8), rate: 4, ...options });
const resumed = (value: lib.Sponge) => lib.importState(lib.exportState(value), value.phase);
const hmacOf = (key: string, text = '') => lib.absorb(lib.hmac.sponge(lib.sha3_256, key), text);
const treeOf = (last: string) => lib.absorb(lib.kt128.sponge(), lib.concat(data, last));
const wiped = (value: lib.Sponge) => (lib.wipe(value), value);

test.each<[string, () => [unknown, unknown]]>([
  ['message', () => [lib.absorb(s, 'a'), lib.absorb(s, 'b')]],
  ['count of zeros', () => [lib.absorb(s, '\0'), lib.absorb(s, '\0\0')]],
  ['KMAC key', () => [lib.kmac256.sponge('one', 32), lib.kmac256.sponge('two', 32)]],
  ['HMAC key', () => [lib.pad(hmacOf('one')), lib.pad(hmacOf('two'))]],
  ['HMAC message', () => [hmacOf('key', 'a'), hmacOf('key', 'b')]],
  ['algorithm', () => [lib.sha3_256.sponge(), lib.keccak256.sponge()]],
  ['output length', () => [s, lib.withOutputLength(s, 32)]],
  [
    'phase',
    () => [
      lib.keccakSponge({
        rate: 1,
        rounds: 0,
        state: lib.stateOf(lib.pad(lib.keccakSponge({ rate: 1, rounds: 0 }))),
      }),
      lib.pad(lib.keccakSponge({ rate: 1, rounds: 0 })),
    ],
  ],
  ['output given', () => [lib.pad(s), lib.squeeze(lib.pad(s), 1)[0]]],
  ['last bit', () => [lib.absorbBits(s, '\0', 1), lib.absorbBits(s, '\x01', 1)]],
  ['count of bits', () => [lib.absorbBits(s, '\0', 1), lib.absorbBits(s, '\0', 2)]],
  [
    'trailer',
    () => [lib.withTrailer(lib.withTrailer(s, 'a'), 'x'), lib.withTrailer(lib.withTrailer(s, 'b'), 'x')],
  ],
  ['running leaf', () => [treeOf('a'), treeOf('b')]],
  ['root', () => [lib.pad(treeOf('a')), lib.pad(treeOf('b'))]],
  [
    'capacity',
    () =>
      [0n, 1n].map((lane) =>
        lib.duplex({ rate: 1, rounds: 0, state: [...lib.zeroState.slice(1), lane] }),
      ) as [unknown, unknown],
  ],
  ['custom state', () => [custom({}), custom({ state: new Uint8Array(8).fill(1) })]],
  ['permutation', () => [custom({}), custom({ permute: reverse })]],
  ['padding', () => [custom({}), custom({ padding: lib.pad101(6) })]],
  ['being wiped', () => [lib.shake128.sponge(), wiped(lib.shake128.sponge())]],
])('values that differ in their %s are unequal', (_, pair) => {
  expect(verdictsOn(...pair())).toEqual(new Set([false]));
});

test.each<[string, () => [unknown, unknown]]>([
  ['cut elsewhere', () => [lib.absorb(lib.absorb(s, 'a'), 'bc'), lib.absorb(s, 'abc')]],
  ['as bits', () => [lib.absorbBits(lib.absorbBits(s, '\x01', 4), '\x06', 4), lib.absorb(s, 'a')]],
  ['as two trailers', () => [lib.withTrailer(lib.withTrailer(s, 'b'), 'a'), lib.withTrailer(s, 'ab')]],
  ['as a trailer, once padded', () => [lib.pad(lib.withTrailer(s, 'a')), lib.pad(lib.absorb(s, 'a'))]],
  ['in a batch', () => [lib.absorbMany([s, s], [data, data])[1], lib.absorb(s, data)]],
  [
    'cut inside a leaf',
    () => [lib.absorb(treeOf(''), data), lib.absorb(lib.kt128.sponge(), lib.concat(data, data))],
  ],
  ['with the same functions', () => [custom({ padding: lib.pad101(1) }), custom({})]],
])('values that took the same bytes %s are equal', (_, pair) => {
  expect(verdictsOn(...pair())).toEqual(new Set([true]));
});

test('any value equals its replay and its saved self, and no value that took one more byte', () =>
  fc.assert(
    fc.property(historiesOf(savableKinds), fc.boolean(), (history, isPadded) => {
      const end = (value: lib.Absorbing) => (isPadded ? lib.pad(value) : value);
      const value = end(replay(history));
      const before = observe(value);
      expect(value).toStrictEqual(end(replay(history)));
      expect(value).toStrictEqual(resumed(value));
      expect(replay(history)).not.toEqual(lib.absorbItem(replay(history), ''));
      expect(observe(value)).toEqual(before);
    }),
  ));

test('logs, snapshots and errors are the same for any message', () => {
  const shown = (value: lib.Sponge) => [
    inspect(value, { showHidden: true, getters: true }),
    JSON.stringify(value),
    `${value}`,
    thrownBy(() => expect(value).toBeNull()).message,
    thrownBy(() => lib.sha3_256(untyped(value))).message,
  ];
  expect(shown(lib.absorb(s, 'a'))).toEqual(shown(lib.absorb(s, 'b')));
});

test('the prototype has a tag too, for tools that walk it', () => {
  expect(Object.prototype.toString.call(Object.getPrototypeOf(s))).toBe('[object Sponge]');
});
