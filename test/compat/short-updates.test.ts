// Some stand-ins collect short updates in a buffer, which no result may show.
import fc from 'fast-check';
import { madeDuring } from '../support/core/tracking';
import { shake128 as nobleShake } from '@noble/hashes/sha3';
import { kmac128 } from '../../src/compat/js-sha3/index';
import { toNoble } from '../../src/compat/noble/index';
import * as lib from '../../src/index';
import { createHash } from '../../src/io/node/index';
import { law } from '../support/core/laws';
import { bytesWith, hex, noise, texts } from '../support/core/samples';

const input = fc.oneof(
  texts,
  texts.map((text) => text.repeat(20)),
  bytesWith(
    fc.oneof(
      fc.nat(20),
      fc.nat(20),
      fc.integer({ min: 1000, max: 1050 }),
      fc.integer({ min: 4090, max: 4100 }),
    ),
  ),
);
const move = fc.oneof(
  { weight: 8, arbitrary: fc.array(input, { minLength: 1, maxLength: 6 }) },
  fc.nat(200),
  fc.constantFrom('copy', 'copy', 'end'),
);

/** Each move comes with the number of the hash that makes it. A list is input, and a number asks for that much output. */
const histories = fc.array(fc.tuple(fc.oneof(fc.constant(0), fc.nat()), move), {
  maxLength: 40,
  size: 'max',
});
type History = typeof histories extends fc.Arbitrary<infer T> ? T : never;

function playOnShake(first: any, history: History) {
  const [hashes, squeezing, seen] = [[first], new Set(), [] as string[]];
  for (const [pick, each] of history) {
    const hash = hashes[pick % hashes.length];
    if (each === 'copy') {
      hashes.push(hash.clone());
      if (squeezing.has(hash)) squeezing.add(hashes.at(-1));
    } else if (each === 'end') {
      if (hash !== first) hashes.splice(hashes.indexOf(hash), 1)[0].destroy();
    } else if (typeof each === 'number') {
      seen.push(hex(hash.xof(each)));
      squeezing.add(hash);
    } else if (!squeezing.has(hash)) for (const data of each) hash.update(data);
  }
  return [...seen, ...hashes.map((hash) => hex(hash.xof(8)))];
}

law(
  "SHAKE of toNoble and its clones, in any order of calls, give what noble's do",
  histories,
  (history) => playOnShake(toNoble(lib.shake128).create(), history),
  (history) => playOnShake(nobleShake.create({}), history),
);

const SPONGES = [
  lib.shake128.sponge(),
  lib.kmacxof128.sponge('key'),
  lib.kt128.sponge(),
  lib.parallelhashxof128.sponge({ blockSize: 50 }),
  lib.absorbBits(lib.shake256.sponge(), 'a', 3),
];

function playOn<T>(first: T, history: History, update: (hash: T, data: any) => T, copy: (hash: T) => T) {
  const hashes = [first];
  for (const [pick, each] of history) {
    const index = pick % hashes.length;
    if (Array.isArray(each)) for (const data of each) hashes[index] = update(hashes[index], data);
    else hashes.push(copy(hashes[index]));
  }
  return hashes;
}

law(
  'createHash on any sponge, and its copies, give what sponges do',
  fc.tuple(fc.constantFrom(...SPONGES), histories),
  ([s, history]) =>
    playOn(
      createHash(s, { outputLength: 8 }),
      history,
      (hash, data) => hash.update(data),
      (hash) => hash.copy(),
    ).map((hash) => hash.digest('hex')),
  ([s, history]) => playOn(s, history, lib.absorb, (same) => same).map((end) => hex(lib.digest(end, 8))),
);

const PIECE = noise(100);
const updated = (hash: any, count: number) =>
  Array(count)
    .fill(PIECE)
    .reduce((each, piece) => each.update(piece), hash);

test('once a hash of toNoble and its clone are destroyed, nothing is left of a state or an input', () => {
  const { create } = toNoble(lib.shake128);
  const made = madeDuring(() => {
    const hash = updated(create(), 60);
    const copy = hash.clone();
    updated(hash, 3).destroy();
    copy.destroy();
  });
  expect(made.some(({ length }) => length > 1000)).toBe(true);
  expect(made.filter((array) => Array.from(array).some(Boolean))).toEqual([]);
});

test('a MAC of /js-sha3 that is finalized keeps no state and no input', () => {
  // The first call fills the caches.
  kmac128('', '', 32, '');
  const made = madeDuring(() => updated(kmac128.create(PIECE, 32, ''), 60).finalize());
  // The shorter arrays are the tag and the encodings of lengths.
  const long = made.filter(({ length }) => length > 4);
  expect(long.some(({ length }) => length > 1000)).toBe(true);
  expect(long.filter((array) => Array.from(array).some(Boolean))).toEqual([]);
});
