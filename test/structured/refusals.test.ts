import { absorbItem, digest, pad, sha3_256, shake128, tuplehash128, wipe } from '../../src';
import * as reference from '../../src/reference';
import { absorbValue, digestValues, type Encodable, encodeValue, type Value } from '../../src/structured';
import { code, detachedBytes, refuses, shrunk, untyped } from '../support/core/refusals';
import { hex, range } from '../support/core/samples';

const s = shake128.sponge();

class Account {
  readonly #owner = 'SECRET';
  toJSON() {
    return this.#owner;
  }
}
class Tagged extends Map {}
class List extends Array {}
class Day extends Date {}
class Key extends Uint8Array {}

describe.each<[string, unknown, string]>([
  ['undefined', undefined, 'use null'],
  ['a function', () => 1, 'a function'],
  ['a symbol', Symbol('SECRET'), 'a symbol'],
  ['a symbol key', { [Symbol('SECRET')]: 1 }, 'a symbol as a key'],
  ['a symbol key on an array', Object.assign([], { [Symbol()]: 1 }), 'a symbol as a key'],
  ['a forged tag', { [Symbol.toStringTag]: 'Date' }, 'a symbol as a key'],
  ['an instance', new Account(), 'an instance of Account: copy its data'],
  ['an inheriting object', Object.create({ a: 1 }), 'an instance of Object'],
  ...[Tagged, List, Day, Key, RegExp, WeakMap, Error, String].map((Class): [string, unknown, string] => [
    `a ${Class.name}`,
    new (untyped(Class))(),
    `an instance of ${Class.name}`,
  ]),
  ['a sponge', s, 'an instance of'],
  ['shared memory', new SharedArrayBuffer(1), 'an instance of SharedArrayBuffer'],
  ...[new Int8Array(1), new Uint8ClampedArray(1), new Uint32Array(1), new DataView(new ArrayBuffer(1))].map(
    (view): [string, unknown, string] => [`a ${view.constructor.name}`, view, 'or a Uint8Array'],
  ),
  ...[[1], new Map(), new Set(), new Date(0)].map((value): [string, unknown, string] => [
    `a property on a ${value.constructor.name}`,
    Object.assign(value, { extra: 1 }),
    'a property that was added',
  ]),
  ['an invalid date', new Date(NaN), 'an invalid date'],
  ['a lone surrogate', 'SECRET\ud800', 'a lone surrogate'],
  ['a detached array', detachedBytes(), 'detached'],
  ['a detached buffer', detachedBytes().buffer, 'detached'],
  ['an array past its buffer', shrunk()[0], 'out-of-bounds'],
])('%s', (_, bad, advice) => {
  test('is refused wherever it is, with its path and no key or value', () => {
    const places: [unknown, string][] = [
      [bad, ''],
      [{ a: 'SECRET', items: [0, 1, 2, { 'unit price': [bad] }] }, '.items[3]["unit price"][0]'],
      [{ é: [bad] }, '["é"][0]'],
      [new Set(['SECRET', bad]), '.values()[1]'],
      [new Map([[bad, 'SECRET']]), '.keys()[0]'],
      [new Map().set('SECRET', 1).set('A', bad), '.values()[1]'],
    ];
    for (const [value, path] of places) {
      const errors = [
        refuses(() => encodeValue(value), 'INPUT', `encodeValue: value${path}`, advice),
        refuses(() => absorbValue(s, value), 'INPUT', `absorbValue: value${path}`, advice),
        refuses(() => digestValues(s, [1, value], 8), 'INPUT', `digestValues: values[1]${path}`, advice),
      ];
      expect(errors.join()).not.toContain('SECRET');
    }
  });

  test('is refused by the reference model', () =>
    expect(() => reference.encodeValue(bad)).toThrow(code('INPUT')));
});

test.each<[string, unknown, string]>([
  ['a hole', Object.assign([], { 1: 1n }), 'value[0]'],
  ['a hole that a property makes up for', Object.assign([1], { 2: 1, extra: 1 }), 'value[1]'],
  ['a vast array of holes', new Array(2 ** 32 - 1), 'value[0]'],
  ['a lone surrogate in a key', { '\udc00': 1 }, 'value["\\udc00"]'],
  ['a method', { toJSON: () => 1 }, 'value.toJSON'],
  ['a number and its bigint in a set', new Set([1, 2, 1n]), 'value.values()[2]'],
  [
    'equal records as keys',
    new Map([{ a: 1 }, { a: 1, b: undefined }].map((key, i) => [key, i])),
    'value.keys()[1]',
  ],
])('%s is refused', (_, value, path) => {
  refuses(() => encodeValue(value), 'INPUT', `encodeValue: ${path}`);
  expect(() => reference.encodeValue(value)).toThrow(code('INPUT'));
});

test.each<[string, (inner: unknown) => unknown]>([
  ['arrays', (inner) => [inner]],
  ['objects', (inner) => ({ é: inner })],
  ['sets', (inner) => new Set([inner])],
  ['keys', (inner) => new Map([[inner, 1]])],
])('%s nest to 500 levels and no further', (_, around) => {
  const deepest = range(500).reduce(around, new Date(0));
  expect(encodeValue(deepest)).toEqual(reference.encodeValue(deepest));
  expect(
    refuses(() => encodeValue(around(deepest)), 'RANGE', 'encodeValue:', '500 levels').message.length,
  ).toBeLessThan(300);
  expect(() => reference.encodeValue(around(deepest))).toThrow(code('RANGE'));
});

test('a cycle is refused where it closes, and a part that occurs twice is none', () => {
  const order = { lines: [] as unknown[] };
  expect(hex(encodeValue([order, order]))).toBe('82a1656c696e657380a1656c696e657380');
  order.lines.push({ order });
  refuses(() => encodeValue(order), 'RANGE', 'encodeValue: value.lines[0].order', 'a cycle');
});

test('an error leaves nothing for the next call', () => {
  const failing = {
    get a() {
      throw new Error('from a getter');
    },
  };
  const list = ['first', failing as unknown];
  expect(() => encodeValue(list)).toThrow('from a getter');
  list[1] = Symbol();
  refuses(() => encodeValue(list), 'INPUT', 'encodeValue: value[1]');
  expect(hex(encodeValue(1))).toBe('01');
});

test('a second value is refused, but the arguments of map and reduce are not', () => {
  for (const extras of [['b'], [0], [null], [[1]], [0, ['b']]]) {
    refuses(() => untyped(encodeValue)('a', ...extras), 'OPTION', 'encodeValue:');
    refuses(() => untyped(absorbValue)(s, 'a', ...extras), 'OPTION', 'absorbValue:');
  }
  const [tuple, all] = [tuplehash128.sponge(16), [NaN, { a: 1 }]];
  expect(digest(all.reduce(absorbValue, tuple))).toEqual(
    digest(all.map(encodeValue).reduce(absorbItem, tuple)),
  );
});

test('the sponge and the length are checked, even for no values', () => {
  const wiped = shake128.sponge();
  wipe(wiped);
  for (const unusable of [untyped(pad(s)), wiped]) {
    refuses(() => absorbValue(unusable, 1), 'PHASE', 'absorbValue: s');
    refuses(() => digestValues(unusable, [], 8), 'PHASE', 'digestValues: s');
  }
  refuses(() => digestValues(s, []), 'INPUT', 'digestValues: length');
  refuses(() => digestValues(sha3_256.sponge(), [], 8), 'RANGE', 'digestValues: length');
  refuses(() => digestValues(s, untyped('ab'), 8), 'INPUT', 'digestValues: values');
  expect(digestValues(sha3_256.sponge(), [])).toEqual([]);
});

// `npm run typecheck` checks these.
test('the types take interfaces and their unions, and refuse what is no data', () => {
  interface Line {
    readonly sku: string;
    note?: string;
    parts: Line[];
  }
  interface Order {
    lines: readonly Line[];
    pair: [Line, bigint | null];
    byId: Map<number, Line>;
    tags: Set<Line>;
    raw: Buffer;
    at: Date;
    extra: Record<string, unknown>;
  }
  const line: Line = { sku: 'a', parts: [] };
  const [byId, tags] = [new Map([[1, line]]), new Set([line])];
  const order: Order = {
    lines: [line],
    pair: [line, null],
    byId,
    tags,
    raw: Buffer.of(1),
    at: new Date(0),
    extra: {},
  };
  const anyValue = <T extends Value>(value: T) => encodeValue(value);
  expect(anyValue(1)).toHaveLength(1);
  expect([order].map(encodeValue)).toEqual([encodeValue(order as Order | null)]);
  expect(digestValues(s, [order], 8)).toEqual([digest([order].reduce(absorbValue, s), 8)]);

  const entries: (Line | Order | Line[] | null)[] = [line, order, null];
  const generic = <T>(value: Encodable<T>) => encodeValue(value);
  expect(entries.map(encodeValue)).toEqual(entries.map((entry) => generic(entry)));
  expect(digestValues(s, entries, 8)[1]).toEqual(digest(absorbValue(s, entries[1]), 8));

  const mistakes = [
    // @ts-expect-error: a function
    () => encodeValue(() => 1),
    // @ts-expect-error: a function inside an interface
    () => absorbValue(s, { order, total: { get: () => 1 } }),
    // @ts-expect-error: a function in a batch
    () => digestValues(s, [{ ...order, f: Math.abs }], 8),
    // @ts-expect-error: an instance with a method
    () => encodeValue([new Account()]),
    // @ts-expect-error: a symbol
    () => encodeValue(new Set([Symbol()])),
    // @ts-expect-error: undefined is no value
    () => encodeValue(line.note),
    // @ts-expect-error: nor is it an element
    () => encodeValue([line.note]),
    // @ts-expect-error: another typed array
    () => encodeValue({ words: new Uint32Array(1) }),
  ];
  for (const mistake of mistakes) expect(mistake).toThrow(code('INPUT'));
});
