import { runInNewContext } from 'node:vm';
import { reactive } from '@vue/reactivity';
import { absorb, digest, sha3_256, shake128 } from '../../src';
import * as reference from '../../src/reference';
import { absorbValue, digestValues, encodeValue } from '../../src/structured';
import { hex, range } from '../support/core/samples';

const hexOf = (value: unknown) => hex(encodeValue(value));

describe.each([
  ['the library', hexOf],
  ['the reference model', (value: unknown) => hex(reference.encodeValue(value))],
])('%s', (_, encoded) => {
  test.each<[unknown, string]>([
    // From RFC 8949, appendix A.
    [1000000000000, '1b000000e8d4a51000'],
    [2n ** 64n - 1n, '1bffffffffffffffff'],
    [2n ** 64n, 'c249010000000000000000'],
    [-(2n ** 64n), '3bffffffffffffffff'],
    [-(2n ** 64n) - 1n, 'c349010000000000000000'],
    [1.1, 'fb3ff199999999999a'],
    [3.4028234663852886e38, 'fa7f7fffff'],
    [5.960464477539063e-8, 'f90001'],
    [[NaN, Infinity, -Infinity], '83f97e00f97c00f9fc00'],
    ['\u{10151}', '64f0908591'],
    [new Date('2013-03-21T20:04:00.500Z'), 'c1fb41d452d9ec200000'],
    // From the docs.
    [{ to: 'bob', amount: 10n }, 'a262746f63626f6266616d6f756e740a'],
    [[null, true, -0, 1.5], '84f6f500f93e00'],
    [2 ** 53, 'fa5a000000'],
    [new Date(1500), 'c1f93e00'],
    [new Set([300, 1]), 'd90102820119012c'],
  ])('encodes %p', (value, bytes) => expect(encoded(value)).toBe(bytes));

  test('sorts keys as RFC 8949 does in section 4.2.1, and not by length', () => {
    const keys = [false, [-1], [100], 'aa', 'z', -1, 100, 10];
    const sorted = ['0a', '1864', '20', '617a', '626161', '811864', '8120', 'f4'];
    expect(encoded(new Set(keys))).toBe(`d9010288${sorted.join('')}`);
    expect(encoded(new Map(keys.map((key) => [key, null])))).toBe(`a8${sorted.join('f6')}f6`);
  });

  test('gives two bytes to each half-precision float that is no integer, and four to its neighbours', () => {
    const wrong = range(0x7c00).filter((bits) => {
      const [exponent, fraction] = [bits >> 10, bits & 1023];
      const gap = 2 ** (Math.max(exponent, 1) - 25);
      const x = gap * (exponent === 0 ? fraction : 1024 + fraction);
      const [own, negated] = [0xf90000 + bits, 0xf98000 + bits].map((item) => item.toString(16));
      if (x % 1 !== 0 && (encoded(x) !== own || encoded(-x) !== negated)) return true;
      return (x + gap / 2) % 1 !== 0 && !encoded(x + gap / 2).startsWith('fa');
    });
    expect(wrong).toEqual([]);
  });

  test('tells each millisecond from the next, up to the last date', () => {
    const times = range(3000).flatMap((i) => [8.64e15 - i, i - 8.64e15]);
    expect(new Set(times.map((time) => encoded(new Date(time)))).size).toBe(6000);
  });

  test('keeps apart what other libraries have confused', () => {
    const date = new Date(0);
    const groups = [
      [[date], [date.toISOString()], [0]],
      [10n, '10n', '10', Uint8Array.of(10)],
      [['a,b'], ['a', 'b'], { a: 'b' }, new Set(['a', 'b'])],
      [2 ** 53, 2n ** 53n, 'é', 'e\u0301'],
      [{}, { a: null }, JSON.parse('{"__proto__":null}'), [], '', new Uint8Array(), new Set(), null],
    ].flat();
    expect(new Set(groups.map(encoded)).size).toBe(groups.length);
  });

  test('takes values from another realm', () => {
    const source = `[{ a: [1] }, new Map([[1, 2]]), new Set([1]), new Date(0), new Uint8Array(1), new ArrayBuffer(1)]`;
    expect(encoded(runInNewContext(source))).toBe('86a161618101a10102d901028101c10041004100');
  });

  test('leaves out a property that is not enumerable', () => {
    expect(encoded(Object.defineProperties({}, { a: { value: 1 }, [Symbol()]: { value: 1 } }))).toBe('a0');
  });
});

test.each([23, 24, 128, 129, 255, 256, 65535, 65536])('a length of %i has the shortest head', (length) => {
  const texts = ['a'.repeat(length), `${'a'.repeat(length - 2)}é`];
  for (const value of [
    ...texts,
    new Uint8Array(length).fill(1),
    Array(length).fill(0.1),
    { [texts[0]]: 1, b: 2 },
  ])
    expect(hexOf(value)).toBe(hex(reference.encodeValue(value)));
});

test('an inherited property is no part of a value', () => {
  expect(hexOf(runInNewContext('Object.prototype.polluted = 1; ({ a: 1 })'))).toBe('a1616101');
});

test("a date from jest's fake clock is a date", () => {
  jest.useFakeTimers({ now: 1500 });
  const date = new Date();
  jest.useRealTimers();
  expect([hexOf(date), hex(reference.encodeValue(date))]).toEqual(['c1f93e00', 'c1f93e00']);
});

test('so is one from a subclass that has replaced Date, as under vitest', () => {
  const Real = Date;
  globalThis.Date = class MockDate extends Real {} as DateConstructor;
  try {
    const date = new Date(1500);
    expect([hexOf(date), hex(reference.encodeValue(date))]).toEqual(['c1f93e00', 'c1f93e00']);
  } finally {
    globalThis.Date = Real;
  }
});

test("Vue's reactive data is data", () => {
  const make = () => ({ list: [1, { a: 2 }], map: new Map([[1, new Set([2])]]) });
  expect(hexOf(reactive(make()))).toBe(hexOf(make()));
});

test('a getter runs once, and may itself hash', () => {
  const s = shake128.sponge();
  let reads = 0;
  const inner = { text: 'x'.repeat(70_000) };
  const lazy = {
    get id() {
      reads++;
      return [digest(absorbValue(s, inner), 8), digestValues(s, [1], 8)[0], sha3_256('text')];
    },
  };
  const bytes = reference.encodeValue(['before', { id: lazy.id }, 'after']);
  reads = 0;
  expect(encodeValue(['before', lazy, 'after'])).toEqual(bytes);
  expect(digestValues(s, [1, ['before', lazy, 'after']], 8)[1]).toEqual(digest(absorb(s, bytes), 8));
  expect(reads).toBe(2);
});

test('the bytes own their buffer, and a later call leaves them as they are', () => {
  const bytes = encodeValue('abc');
  encodeValue('def');
  expect(hex(new Uint8Array(bytes.buffer))).toBe('63616263');
});
