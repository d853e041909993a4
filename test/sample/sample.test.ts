import {
  absorb,
  keccakSponge,
  kmac128,
  pad,
  sha3_256,
  shake128,
  squeeze,
  type Squeezing,
  wipe,
} from '../../src';
import { choose, shuffle, uniform, uniforms } from '../../src/sample';
import { refuses, untyped } from '../support/core/refusals';
import { range } from '../support/core/samples';

const s = pad(absorb(shake128.sponge(), 'seed'));

// With no rounds, a sponge's output is its input, and then padding that is mostly zeros, which end any draw.
const echo = keccakSponge({ rate: 168, rounds: 0, suffix: 1 });

/** How often each result comes, over those `outputs` that are enough to end the draw. */
function tally(outputs: number[][], draw: (s: Squeezing) => readonly [Squeezing, unknown]) {
  const counts = new Map<string, number>();
  for (const bytes of outputs) {
    const [rest, result] = draw(pad(absorb(echo, Uint8Array.from(bytes))));
    if (rest.position <= bytes.length) counts.set(`${result}`, (counts.get(`${result}`) ?? 0) + 1);
  }
  return counts;
}

const every = (length: number, choices: number): number[][] =>
  length === 0 ? [[]] : every(length - 1, choices).flatMap((rest) => range(choices).map((x) => [x, ...rest]));

function expectEven(counts: Map<string, number>, results: unknown[]) {
  expect([...counts.keys()].sort()).toEqual(results.map(String).sort());
  expect(new Set(counts.values()).size).toBe(1);
}

describe('over every output of a given length, each result comes as often as any other', () => {
  test('one byte, for each bound up to 256', () => {
    const outputs = every(1, 256);
    for (let bound = 1; bound <= 256; bound++)
      expectEven(
        tally(outputs, (s) => uniform(s, bound)),
        range(bound),
      );
  });

  test.each([3, 129, 257, 1000n])('two bytes, which are one try or two, below %s', (bound) => {
    expectEven(
      tally(every(2, 256), (s) => uniform(s, bound)),
      range(Number(bound)),
    );
  });

  // These draws read at most the low three bits of a byte.
  const orders = (items: string[], count: number): string[][] =>
    count === 0
      ? [[]]
      : items.flatMap((x) =>
          orders(
            items.filter((y) => y !== x),
            count - 1,
          ).map((rest) => [x, ...rest]),
        );

  test('the 120 orders of five items', () => {
    expectEven(
      tally(every(5, 8), (s) => shuffle(s, [...'abcde'])),
      orders([...'abcde'], 5),
    );
  });

  test('the 42 ways to pick two of seven', () => {
    expectEven(
      tally(every(4, 8), (s) => choose(s, [...'abcdefg'], 2)),
      orders([...'abcdefg'], 2),
    );
  });
});

test('the draws from the output 25629347589242761d are those worked out by hand', () => {
  expect(Buffer.from(squeeze(s, 9)[1]).toString('hex')).toBe('25629347589242761d');
  const [asNumber, asBigint]: [number, bigint] = [uniform(s, 1000)[1], uniform(s, 1000n)[1]];
  expect([asNumber, asBigint]).toEqual([549, 549n]);
  expect(uniforms(s, 6, 5)[1]).toEqual([5, 2, 3, 0, 2]);
  expect(shuffle(s, Object.freeze([...'abcde']))[1]).toEqual([...'ceadb']);
});

test('a draw that takes no bytes still returns a sponge of its own', () => {
  for (const [rest] of [
    uniform(s, 1),
    uniforms(s, 1n, 3),
    uniforms(s, 6, 0),
    choose(s, [1, 2], 0),
    shuffle(s, []),
  ]) {
    expect(rest).toEqual(s);
    wipe(rest);
    expect(squeeze(s, 1)[1][0]).toBe(0x25);
  }
});

test.each([
  ['uniform', (s: any) => uniform(s, 1)],
  ['uniforms', (s: any) => uniforms(s, 6, 0)],
  ['choose', (s: any) => choose(s, [], 0)],
  ['shuffle', (s: any) => shuffle(s, [])],
])('%s needs a padded sponge with an endless output', (name, draw) => {
  refuses(() => draw('seed'), 'INPUT', `${name}: s`);
  refuses(() => draw(shake128.sponge()), 'PHASE', `${name}: s`, 'call pad first');
  for (const fixed of [sha3_256.sponge(), kmac128.sponge('key', 1000)])
    refuses(() => draw(pad(fixed)), 'UNSUPPORTED', `${name}: s`, 'endless');
});

test('a bound, a count or a list that cannot be drawn from is refused', () => {
  for (const bound of [0, -1, 1.5, NaN, Infinity, 2 ** 53, 0n, -1n])
    refuses(() => uniform(s, bound), 'RANGE', 'uniform: bound');
  refuses(() => uniforms(s, untyped('6'), 1), 'INPUT', 'uniforms: bound');
  for (const count of [-1, 0.5, 2 ** 31]) refuses(() => uniforms(s, 6, count), 'RANGE', 'uniforms: count');
  refuses(() => choose(s, [1, 2], 3), 'RANGE', 'choose: count', 'from 0 to 2');
  for (const items of ['ab', new Set([1])])
    refuses(() => shuffle(s, untyped(items)), 'INPUT', 'shuffle: items');
  refuses(() => untyped(uniform)(s, 1, 6), 'OPTION', 'uniform:');
  refuses(() => untyped(shuffle)(s, [1, 2], 1), 'OPTION', 'shuffle:');
});
