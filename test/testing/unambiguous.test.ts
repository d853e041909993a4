import { tuplehash128 } from 'noble-hashes-2/sha3-addons.js';
import { concat, encodeString } from '../../src';
import { checkUnambiguous } from '../../src/testing';
import { hash, messageOf, SEEDS } from './support';

type Framing = (fields: Uint8Array[]) => Uint8Array;

const COLLISION = 'different fields give one output';
const framed: Framing = (fields) => hash(...fields.map((field) => encodeString(field)));
const joined =
  (delimiter: Uint8Array | string): Framing =>
  (fields) =>
    concat(...fields.flatMap((field) => [delimiter, field]).slice(1));
const prefixed =
  (prefix: (length: number) => number[]): Framing =>
  (fields) =>
    hash(...fields.flatMap((field) => [Uint8Array.from(prefix(field.length)), field]));
const refusingEmpty =
  (f: Framing): Framing =>
  (fields) => {
    if (fields.some((field) => field.length === 0)) throw new Error('empty field');
    return f(fields);
  };

const FLAWS: Record<string, Framing> = {
  concatenation: (fields) => hash(...fields),
  'a delimiter': joined('|'),
  'a delimiter of two bytes': joined('\r\n'),
  'zero padding': (fields) =>
    framed(fields.map((field) => concat(field, new Uint8Array(-field.length & 31)))),
  'a prefix that wraps at 256': prefixed((n) => [n]),
  'a big-endian prefix that wraps at 65,536': prefixed((n) => [n >> 8, n]),
  'a little-endian prefix that wraps at 65,536': prefixed((n) => [n, n >> 8]),
  'sorted fields': (fields) => framed(fields.sort(Buffer.compare)),
  'an ignored field': (fields) => framed(fields.slice(1)),
};
const dropsEmpty: Framing = (fields) => framed(fields.filter((field) => field.length > 0));

describe.each(Object.entries({ ...FLAWS, 'dropped empty fields': dropsEmpty }))('%s', (_, f) => {
  test('is caught with default options, and on other seeds', () => {
    expect(() => checkUnambiguous(f)).toThrow(COLLISION);
    for (const seed of SEEDS.slice(0, 4)) expect(() => checkUnambiguous(f, { seed })).toThrow(COLLISION);
  });

  test.each([undefined, 2, 5])('is caught by the fixed cases, so on any seed, at arity %s', (arity) => {
    expect(() => checkUnambiguous(f, { arity, numRuns: 0 })).toThrow(COLLISION);
  });
});

test.each(Object.entries(FLAWS))('%s is caught where empty fields are refused', (_, f) => {
  expect(() => checkUnambiguous(refusingEmpty(f), { arity: 2, numRuns: 0 })).toThrow(COLLISION);
});

test('every one-byte delimiter is caught', () => {
  for (let byte = 0; byte < 256; byte++) {
    expect(() => checkUnambiguous(joined(Uint8Array.of(byte)), { arity: 2, numRuns: 0 })).toThrow(COLLISION);
  }
});

test('one bad border among good ones is caught, behind a key of a fixed size', () => {
  const f: Framing = ([key, a, b, c]) => {
    if (key.length !== 32) throw new Error('bad key');
    return framed([key, a, concat(b, ':', c)]);
  };
  expect(() => checkUnambiguous(f, { arity: 4 })).toThrow(COLLISION);
});

test('the random cases find what the fixed ones miss, and it is shrunk', () => {
  const f: Framing = ([a, b]) => framed([a.length > 100 && a.length < 250 ? a.slice(0, -1) : a, b]);
  checkUnambiguous(f, { arity: 2, numRuns: 0 });
  for (const seed of SEEDS.slice(0, 3)) {
    expect(messageOf(() => checkUnambiguous(f, { arity: 2, seed }))).toMatch(/\(10[01] bytes\), \(empty\)\]/);
  }
});

test('sound framings pass', () => {
  checkUnambiguous((fields) => tuplehash128(fields, { dkLen: 32 }));
  checkUnambiguous(
    prefixed((n) => [n >> 24, n >> 16, n >> 8, n]),
    { arity: 3 },
  );
  checkUnambiguous(([a, b]) => hash(encodeString(a), b), { arity: 2 });
  checkUnambiguous(([a]) => a, { arity: 1 });
});

test('a short prefix passes if longer fields are refused', () => {
  const f = prefixed((n) => {
    if (n > 255) throw new RangeError('too long');
    return [n];
  });
  checkUnambiguous(f);
});

test('a function may change its fields and reuse its output buffer', () => {
  const output = new Uint8Array(32);
  const f: Framing = (fields) => {
    output.set(framed(fields));
    fields.splice(0).forEach((field) => field.fill(0));
    return output;
  };
  checkUnambiguous(f, { arity: 2 });
});

test('the message shows both lists, the output and the seed', () => {
  expect(messageOf(() => checkUnambiguous(joined(':'), { arity: 2, seed: 5, numRuns: 7 }))).toBe(
    [
      'checkUnambiguous: different fields give one output',
      '  first:       [3a, (empty)]',
      '  second:      [(empty), 3a]',
      '  output:      3a3a',
      '  repeat with: { seed: 5, numRuns: 7 }',
    ].join('\n'),
  );
});

test('a long field is abbreviated', () => {
  const message = messageOf(() =>
    checkUnambiguous(
      prefixed((n) => [n >> 8, n]),
      { arity: 2 },
    ),
  );
  expect(message).toContain('[0000000000000000…0000000000000000 (65536 bytes), (empty)]');
});

test('it fails where it could compare nothing', () => {
  const cause = new Error('no');
  const refuse = () => {
    throw cause;
  };
  expect(() => checkUnambiguous(refuse)).toThrow(expect.objectContaining({ cause }));
  expect(() => checkUnambiguous((fields) => (fields.length ? refuse() : hash()))).toThrow('no two outputs');
});

test('it fails on a function whose outputs never repeat', () => {
  let calls = 0;
  expect(() => checkUnambiguous(() => hash(`${calls++}`))).toThrow('f gives two results for one input');
});
