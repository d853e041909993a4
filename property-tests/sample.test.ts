import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { absorb, pad, shake128, squeeze, type Squeezing } from '../src';
import * as fp from '../src/fp';
import * as reference from '../src/reference';
import { choose, shuffle, uniform, uniforms } from '../src/sample';
import { equalOnEveryBackend, forAll, law } from '../test/support/core/laws';
import { noise, range } from '../test/support/core/samples';

const streamOf = (seed: string | Uint8Array) => pad(absorb(shake128.sponge(), seed));
const opensslOf = (seed: string | Uint8Array, outputLength: number) =>
  createHash('shake128', { outputLength }).update(seed).digest();

/** The definitions of the docs, one byte at a time on the given output. */
function modelOn(output: Uint8Array) {
  let position = 0;
  const uniform = <N extends number | bigint>(bound: N): N => {
    let b = 0n;
    while (2n ** b < bound) b++;
    for (;;) {
      let x = 0n;
      for (let shift = 0n; shift < b; shift += 8n) x += BigInt(output[position++]) << shift;
      if (x % 2n ** b < bound) return (typeof bound === 'number' ? Number(x % 2n ** b) : x % 2n ** b) as N;
    }
  };
  const choose = <T>(items: T[], count: number) => {
    const copy = [...items];
    for (let i = 0; i < count; i++) {
      const j = i + uniform(copy.length - i);
      [copy[i], copy[j]] = [copy[j], copy[i]];
    }
    return copy.slice(0, count);
  };
  return {
    uniform,
    choose,
    ending: <T>(result: T) => [result, position, [...output.subarray(position, position + 8)]],
  };
}

/** A result, with where the sponge stopped and what it gives next. */
const ending = <T>([rest, result]: readonly [Squeezing, T]) => [
  result,
  rest.position,
  [...squeeze(rest, 8)[1]],
];

const near = (bits: number) =>
  fc.tuple(fc.nat(bits), fc.bigInt(-1n, 1n)).map(([power, step]) => 2n ** BigInt(power) + step || 1n);
const bounds = fc.oneof(
  fc.oneof(near(52), fc.bigInt(1n, 2n ** 53n - 1n)).map(Number),
  fc.integer({ min: 1, max: 300 }),
  near(300),
  fc.bigInt(1n, 2n ** 300n),
);

const OUTPUT = reference.shake128('seed', 6000);

law(
  "uniform, again and again, follows the definition on the reference model's output",
  fc.array(bounds),
  (all) => {
    let s = streamOf('seed');
    const drawn = all.map((bound) => ([s] = uniform(s, bound))[1]);
    return ending([s, drawn]);
  },
  (all) => {
    const model = modelOn(OUTPUT);
    return model.ending(all.map(model.uniform));
  },
  2,
);

law(
  'so does uniforms',
  fc.tuple(bounds, fc.nat(40)),
  ([bound, count]) => ending(uniforms(streamOf('seed'), bound, count)),
  ([bound, count]) => {
    const model = modelOn(OUTPUT);
    return model.ending(range(count).map(() => model.uniform(bound)));
  },
  2,
);

law(
  'so do choose and shuffle, whose first items are the same',
  fc.oneof(fc.nat(9), fc.nat(600)).chain((n) => fc.tuple(fc.constant(range(n)), fc.nat(n))),
  ([items, count]) => [
    ending(choose(streamOf('seed'), items, count)),
    ending(shuffle(streamOf('seed'), items)),
  ],
  ([items, count]) =>
    [count, items.length].map((wanted) => {
      const model = modelOn(OUTPUT);
      return model.ending(model.choose(items, wanted));
    }),
);

test('so do draws that take many squeezes', () => {
  const output = opensslOf('long', 400_000);
  const [integers, items] = [modelOn(output), modelOn(output)];
  const drawn = range(9000).map(() => integers.uniform(2 ** 33 + 1));
  equalOnEveryBackend(() => ending(uniforms(streamOf('long'), 2 ** 33 + 1, 9000)), integers.ending(drawn));
  const many = range(66_000);
  equalOnEveryBackend(
    () => ending(shuffle(streamOf('long'), many)),
    items.ending(items.choose(many, 66_000)),
  );
});

// Algorithms 30 and 14 of FIPS 204.
function RejNTTPoly(rho: Uint8Array) {
  const [stream, a] = [opensslOf(rho, 900), [] as number[]];
  for (let at = 0; a.length < 256; at += 3) {
    const [b0, b1, b2] = stream.subarray(at);
    const z = 2 ** 16 * (b2 > 127 ? b2 - 128 : b2) + 2 ** 8 * b1 + b0;
    if (z < 8380417) a.push(z);
  }
  return a;
}

law(
  "256 draws below 8,380,417 are FIPS 204's RejNTTPoly",
  fc.nat().map((seed) => noise(34, seed)),
  (rho) => uniforms(streamOf(rho), 8380417, 256)[1],
  RejNTTPoly,
);

test('each State of /fp is the same draw, with the sponge last', () => {
  forAll(
    fc.tuple(fc.string(), bounds, fc.nat(5)),
    ([seed, bound, count]) => {
      const [s, items] = [streamOf(seed), range(7)];
      const states = [
        fp.uniform(bound),
        fp.uniforms(bound, count),
        fp.choose(items, count),
        fp.shuffle(items),
      ];
      const draws = [
        uniform(s, bound),
        uniforms(s, bound, count),
        choose(s, items, count),
        shuffle(s, items),
      ];
      items.fill(0);
      expect(states.map((state) => state(s).reverse())).toEqual(draws);
    },
    0.2,
  );
});
