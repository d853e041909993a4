import { decode, encode, Token, Type } from 'cborg';
import { bigIntDecoder, bigIntEncoder, bigNegIntDecoder, setDecoder } from 'cborg/taglib';
import fc from 'fast-check';
import { absorb, absorbBits, absorbItem, digest, shake128, tuplehash128 } from '../src';
import * as fp from '../src/fp';
import * as reference from '../src/reference';
import { absorbValue, digestValues, encodeValue } from '../src/structured';
import { checkInjective, checkUnambiguous, values } from '../src/testing';
import { ALGORITHMS, USUAL } from '../test/support/core/algorithms';
import { equalOnEveryBackend, forAll } from '../test/support/core/laws';
import { bytesOf, hex, noise, range } from '../test/support/core/samples';
import { dictionaries, isRecord, portable } from '../test/support/values';

const hexOf = (value: unknown) => hex(encodeValue(value));

/** What cborg lacks by default: dates, long bigints, and sets in order. */
const typeEncoders: any = {
  bigint: bigIntEncoder,
  Date: (date: Date) => {
    const seconds = +date / 1000;
    const type = !Number.isInteger(seconds) ? Type.float : seconds < 0 ? Type.negint : Type.uint;
    return [new Token(Type.tag, 1), new Token(type, seconds)];
  },
  Set: (set: Set<string | number>) => [
    new Token(Type.tag, 258),
    new Token(Type.array, set.size),
    ...[...set]
      .sort((a, b) => Buffer.compare(encode(a), encode(b)))
      .map((member) => new Token(typeof member === 'string' ? Type.string : Type.uint, member)),
  ],
};

/** The same data in another form, picked by `coins`. */
function restated(value: any, coins: Iterator<boolean>): unknown {
  const flip = (): boolean => coins.next().value;
  const again = (member: unknown) => restated(member, coins);
  const reordered = <T>(list: T[]) => list.reduce<T[]>((all, x) => (flip() ? [x, ...all] : [...all, x]), []);
  if (Number.isSafeInteger(value)) return flip() ? BigInt(value) : value || -0;
  if (value instanceof Uint8Array)
    return flip() ? value.slice().buffer : Buffer.from([9, ...value]).subarray(1);
  if (Array.isArray(value)) return value.map(again);
  if (value instanceof Set) return new Set(reordered([...value].map(again)));
  if (value instanceof Map) return new Map(reordered([...value].map(([key, x]) => [again(key), again(x)])));
  if (!isRecord(value)) return value;
  const pairs = reordered(Object.entries(value).map(([key, x]) => [key, again(x)] as const));
  if (flip()) return new Map(pairs);
  return Object.setPrototypeOf(
    Object.fromEntries([['absent', undefined], ...pairs]),
    flip() ? null : Object.prototype,
  );
}

/** cborg decodes every map as a `Map`. */
function withMaps(value: any): unknown {
  if (Array.isArray(value)) return value.map(withMaps);
  if (value instanceof Set) return new Set([...value].map(withMaps));
  if (!(value instanceof Map) && !isRecord(value)) return value;
  const pairs = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(pairs.map(([key, member]) => [withMaps(key), withMaps(member)]));
}

test("the bytes are the reference model's", () => {
  forAll(values(), (value) => expect(hexOf(value)).toBe(hex(reference.encodeValue(value))), 20);
  forAll(dictionaries, (value) => expect(hexOf(value)).toBe(hex(reference.encodeValue(value))), 2);
});

test("the bytes are cborg's", () => {
  forAll(portable(values()), (value) => expect(hexOf(value)).toBe(hex(encode(value, { typeEncoders }))), 10);
});

test('the same data gives the same bytes', () => {
  const samples = fc.tuple(fc.oneof(values(), dictionaries), fc.infiniteStream(fc.boolean()));
  forAll(samples, ([value, coins]) => expect(hexOf(restated(value, coins))).toBe(hexOf(value)), 10);
});

test('other data gives other bytes, since cborg gets each value back from them', () => {
  // Seconds times 1,000 can be off by half a millisecond, so this rounds the fraction apart.
  const dateOf = (seconds: number) => new Date(1000 * Math.trunc(seconds) + Math.round(1000 * (seconds % 1)));
  const tags: any = {
    1: (next: () => number) => dateOf(next()),
    2: bigIntDecoder,
    3: bigNegIntDecoder,
    258: setDecoder,
  };
  const decoded = (bytes: Uint8Array) => decode(bytes, { tags, useMaps: true, strict: true });
  forAll(values(), (value) => expect(decoded(encodeValue(value))).toEqual(withMaps(value)), 10);
});

test('the kit finds no flaw in a value, or in values in a row', () => {
  const s = shake128.sponge();
  checkInjective(values(), (value) => digest(absorbValue(s, value), 32));
  checkUnambiguous((fields) => digest(fields.reduce(absorbValue, s), 32), { numRuns: 5 });
});

test.each(ALGORITHMS)("on $name, a value's digest is noble's of its bytes", ({ sponge, noble }) => {
  const law = (all: unknown[]) => {
    const encodings = all.map(reference.encodeValue);
    const expected = encodings.map((bytes) => bytesOf(noble(USUAL, [bytes])));
    const { length } = noble(USUAL, []);
    equalOnEveryBackend(() => digestValues(sponge(USUAL), all, length), expected);
    equalOnEveryBackend(() => all.map((x) => digest(absorbValue(sponge(USUAL), x), length)), expected);
    equalOnEveryBackend(() => all.map((x) => digest(fp.absorbValue(x)(sponge(USUAL)), length)), expected);
  };
  forAll(fc.array(values()), law, 0.05);
});

test.each([
  ['SHAKE', shake128.sponge(), absorb],
  ['a sponge inside a byte', absorbBits(shake128.sponge(), 'a', 3), absorb],
  ['TupleHash', absorbItem(tuplehash128.sponge(16), 'first'), absorbItem],
])('on %s, a batch may be longer than any buffer, and so may one value', (_, s, take) => {
  const all = range(1500).map((i) => ({ i, data: noise(i % 700 === 9 ? 70_000 : i % 90, i) }));
  equalOnEveryBackend(
    () => digestValues(s, all, 16),
    all.map((value) => digest(take(s, encode(value)), 16)),
  );
});
