import fc from 'fast-check';
import { absorb, digest, encodeString, sha3_256 } from '../../src';
import { checkInjective } from '../../src/testing';
import { refuses } from '../support/core/refusals';
import { hash, messageOf, SEEDS } from './support';

const framed = (...fields: (string | Uint8Array)[]) => hash(...fields.map((field) => encodeString(field)));
const users = fc.record({ name: fc.string(), role: fc.string() });
const payments = fc.record({ from: fc.string(), to: fc.string(), amount: fc.nat(), fee: fc.nat() });

const flaw =
  <A>(values: fc.Arbitrary<A>, f: (a: A) => Uint8Array) =>
  (options?: object) =>
    checkInjective(values, f, options);

test.each(
  Object.entries({
    'joined strings': flaw(users, (u) => hash(u.name, u.role)),
    'joined strings among other fields': flaw(payments, (p) =>
      framed(p.from + p.to, `${p.amount}`, `${p.fee}`),
    ),
    'a forgotten field': flaw(payments, (p) => framed(p.from, p.to, `${p.amount}`)),
    'joined numbers': flaw(fc.tuple(fc.nat(), fc.nat()), ([a, b]) => hash(`${a}${b}`)),
    'joined bytes': flaw(fc.array(fc.uint8Array()), (list) => hash(...list)),
    'null as the empty string': flaw(fc.option(fc.string()), (text) => hash(text ?? '')),
    'a lost type': flaw(fc.oneof(fc.nat(), fc.bigInt()), (n) => hash(`${n}`)),
    'flattened lists': flaw(fc.array(fc.array(fc.string())), (lists) => framed(...lists.flat())),
    'a date cut to seconds': flaw(fc.date({ noInvalidDate: true }), (date) => hash(date.toUTCString())),
  }),
)('catches %s with the fixed cases, so on any seed', (_, check) => {
  expect(() => check({ numRuns: 0 })).toThrow('different values give one output');
  expect(() => check()).toThrow('different values give one output');
});

test.each(SEEDS.slice(0, 3))('passes a sound encoding on seed %i', (seed) => {
  checkInjective(payments, (p) => framed(p.from, p.to, `${p.amount}`, `${p.fee}`), { seed });
});

test('values that are structurally equal may share an output', () => {
  const alike = fc.constantFrom<object>(
    { a: 1, b: new Set([1, 2]) },
    { b: new Set([2, 1]), a: 1, c: undefined },
    Object.assign(Object.create(null), { a: 1, b: new Set([1, 2]) }),
  );
  checkInjective(fc.tuple(alike, fc.nat(3)), ([, n]) => hash(`${n}`));
});

test.each<[unknown, unknown]>([
  [1, '1'],
  [0, -0],
  [[], {}],
  [['a, b'], ['a', 'b']],
  [Uint8Array.of(1), Uint8Array.of(2)],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [new URL('file:///a'), new URL('file:///b')],
])('%p and %p are different values', (a, b) => {
  expect(() => checkInjective(fc.constantFrom(a, b), () => hash())).toThrow('different values');
});

test('the message shows a small pair', () => {
  const message = messageOf(() => checkInjective(users, (u) => hash(u.name, u.role), { seed: 3 }));
  expect(message).toMatch(/^checkInjective: different values give one output\n/);
  expect(message).toMatch(/\{"name": "(.)", "role": ""\}/);
  expect(message).toMatch(/\{"name": "", "role": "(.)"\}/);
  expect(message).toContain('seed: 3');
});

test('it fails on a function that throws, and on a single value', () => {
  const f = (n: number) => hash(new Uint8Array(n));
  expect(() => checkInjective(fc.integer({ min: -5, max: 5 }), f)).toThrow(/f throws\n +value: +-\d\n/);
  expect(() => checkInjective(fc.constant(1), f)).toThrow('none could be compared');
});

test('sponges among the values are told apart', () => {
  const sponges = fc.constantFrom('a', 'b').map((text) => absorb(sha3_256.sponge(), text));
  checkInjective(sponges, (s) => digest(s));
  expect(() => checkInjective(sponges, ({ position }) => sha3_256(`${position}`))).toThrow(
    'different values',
  );
});

describe('a value that hides a part of itself is refused', () => {
  class Account {
    readonly #owner: number;
    constructor(owner: number) {
      this.#owner = owner;
    }
    get owner() {
      return this.#owner;
    }
  }
  class Tagged extends Map {
    readonly unit = 'cents';
  }

  test.each<[string, (n: number) => unknown]>([
    ['a private field', (n) => new Account(n)],
    ['a subclass', () => new Tagged()],
    ['a closure', (n) => () => n],
    ['a symbol', () => Symbol('same')],
    ['a symbol key', (n) => ({ [Symbol.for('key')]: n })],
    ['a hidden key', (n) => Object.defineProperty({}, 'key', { value: n })],
    ['an error', (n) => Object.assign(new Error('same'), { n })],
    ['a weak map', () => new WeakMap()],
  ])('%s, at any depth', (_, make) => {
    const places = [(x: unknown) => x, (x: unknown) => ({ list: [new Map([[1, new Set([x])]])] })];
    for (const place of places) {
      const records = fc.record({ id: fc.nat(), part: fc.nat().map(make).map(place) });
      refuses(() => checkInjective(records, ({ id }) => hash(`${id}`)), 'INPUT', 'checkInjective: values');
    }
  });
});
