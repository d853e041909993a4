import fc from 'fast-check';
import { absorb, concat, digest, encodeString, leftEncode, sha3_256 } from '../../src';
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

describe('joined numbers in a record', () => {
  const dates = fc.date({ noInvalidDate: true });
  const orders = fc.record({ to: fc.string(), amount: fc.bigInt(), at: dates });
  const pairs = (a: fc.Arbitrary<number | bigint>, b: fc.Arbitrary<number | bigint>) =>
    fc.record({ note: fc.string(), a, b });
  const minimalBytes = (n: number | bigint) => leftEncode(n).subarray(1);
  type Join = (a: number | bigint, b: number | bigint) => string | Uint8Array;
  const joining = (values: ReturnType<typeof pairs>, join: Join = (a, b) => `${a}${b}`) =>
    flaw(values, ({ note, a, b }) => framed(note, join(a, b)));

  test.each(
    Object.entries({
      'a bigint and a date': flaw(orders, (o) => framed(o.to, String(o.amount) + String(+o.at))),
      'in hex': joining(pairs(fc.bigInt(), fc.maxSafeNat()), (a, b) => a.toString(16) + b.toString(16)),
      'as bytes': joining(pairs(fc.maxSafeNat(), fc.maxSafeNat()), (a, b) =>
        concat(minimalBytes(a), minimalBytes(b)),
      ),
      'in ranges far from zero': joining(
        pairs(fc.bigInt(10n ** 6n, 10n ** 18n), fc.integer({ min: 2000, max: 50_000 })),
      ),
      'behind a map and a filter': joining(
        pairs(
          fc.maxSafeNat().map(BigInt),
          fc.maxSafeNat().filter((n) => n > 0),
        ),
      ),
      'in one case of a union, in a list': flaw(
        fc.array(fc.oneof(fc.string(), fc.boolean(), orders)),
        (list) =>
          framed(
            ...list.map((x) => (typeof x === 'object' ? `${x.amount}${+x.at} ${x.to}` : JSON.stringify(x))),
          ),
      ),
    }),
  )('are caught on any seed: %s', (_, check) => {
    expect(() => check({ numRuns: 0 })).toThrow('different values give one output');
  });

  test('pass if they are apart, or if their ranges fix their lengths', () => {
    checkInjective(orders, (o) => framed(o.to, String(o.amount), String(+o.at)));
    joining(pairs(fc.bigInt(), fc.integer({ min: 1000, max: 9999 })))();
    joining(
      pairs(
        fc.bigInt(),
        fc.nat().filter((n) => n >= 1e9),
      ),
    )();
  });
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
