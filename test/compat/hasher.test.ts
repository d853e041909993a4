// The stand-ins' hasher shares a state between copies and gathers short input, which no result may show.
import fc from 'fast-check';
import { madeDuring } from '../support/core/tracking';
import type { Hasher } from '../../src/compat/hasher';
import { hasherOf } from '../../src/compat/hasher-of';
import * as lib from '../../src/index';
import { law } from '../support/core/laws';
import { bytesWith, hex, noise, texts } from '../support/core/samples';

const SPONGES = [
  lib.kmacxof128.sponge('key'),
  lib.kt128.sponge(),
  lib.parallelhashxof128.sponge({ blockSize: 50 }),
  lib.absorbBits(lib.shake256.sponge(), 'a', 3),
];

const input = fc.oneof(
  texts,
  texts.map((text) => text.repeat(20)),
  bytesWith(fc.oneof(fc.nat(20), fc.integer({ min: 1000, max: 1050 }))),
);
const move = fc.oneof(
  { weight: 8, arbitrary: fc.record({ absorb: fc.array(input, { minLength: 1, maxLength: 6 }) }) },
  fc.record({ squeeze: fc.nat(100) }),
  fc.constantFrom('copy', 'copy', 'wipe', 'digest'),
);
const histories = fc.tuple(
  fc.constantFrom(...SPONGES),
  fc.array(fc.tuple(fc.oneof(fc.constant(0), fc.nat()), move), { maxLength: 40, size: 'max' }),
);

/** A hasher's methods on an immutable sponge. */
function modelOf(start: lib.Sponge) {
  let s: any = start;
  return {
    get isSqueezing() {
      return s.phase === 'squeezing';
    },
    absorb: (_: string, data: lib.Input) => void (s = lib.absorb(s, data)),
    squeeze(_: string, output: Uint8Array) {
      const [next, bytes] = lib.squeeze(s.phase === 'absorbing' ? lib.pad(s) : s, output.length);
      s = next;
      output.set(bytes);
    },
    digest: (_: string, length: number) => lib.digest(s, length),
    copy: () => modelOf(s),
    wipe: () => undefined,
  } as unknown as Hasher;
}

function play(first: Hasher, moves: (typeof histories extends fc.Arbitrary<infer T> ? T : never)[1]) {
  const [hashers, seen] = [[first], [] as string[]];
  for (const [pick, each] of moves) {
    const index = pick % hashers.length;
    const hasher = hashers[index];
    if (each === 'copy') hashers.push(hasher.copy());
    else if (each === 'digest') seen.push(hex(hasher.digest('', 8)));
    else if (each === 'wipe')
      for (const gone of index > 0 ? hashers.splice(index, 1) : []) [1, 2].forEach(() => gone.wipe());
    else if ('squeeze' in each) {
      const output = new Uint8Array(each.squeeze);
      hasher.squeeze('', output);
      seen.push(hex(output));
    } else if (!hasher.isSqueezing) for (const data of each.absorb) hasher.absorb('', data);
  }
  return [...seen, ...hashers.map((hasher) => hex(hasher.digest('', 8)))];
}

law(
  'hashers and their copies, in any order of calls, give what sponges do',
  histories,
  ([s, moves]) => play(hasherOf(s), moves),
  ([s, moves]) => play(modelOf(s), moves),
);

test('once a hasher and its copies are wiped, nothing is left of a state or an input', () => {
  const [keyed, piece] = [lib.shake128.sponge(), noise(100)];
  const made = madeDuring(() => {
    const hasher = hasherOf(keyed);
    for (let i = 0; i < 60; i++) hasher.absorb('', piece);
    const copy = hasher.copy();
    for (let i = 0; i < 3; i++) hasher.absorb('', piece);
    hasher.wipe();
    copy.wipe();
  });
  expect(made.some(({ length }) => length > 1000)).toBe(true);
  expect(made.filter((array) => Array.from(array).some(Boolean))).toEqual([]);
});
