// Input that is long enough for an accelerator to read in place, beside short input, at any rate and number of rounds.
// The oracle is the JavaScript backend, which shares no code with the others, on one message at a time.
import fc from 'fast-check';
import { useBackend } from '../../src/backend';
import * as lib from '../../src/index';
import { law } from '../../test/support/core/laws';
import { chunksOf, hex, noise } from '../../test/support/core/samples';

const POOL = noise(20_000);
const nat = (max: number) => fc.nat({ max });

const size = fc.oneof(nat(300), fc.integer({ min: 1000, max: 1050 }), nat(5000));
const viewOf = (length: number, at: number) => POOL.subarray(at, at + length);
const bytes = fc.tuple(size, nat(999)).map(([length, at]) => viewOf(length, at));

const rate = fc.oneof(
  fc.constantFrom(136, 168),
  fc.constantFrom(8, 72, 104, 192),
  fc.integer({ min: 20, max: 199 }),
);
const rounds = fc.oneof(fc.constantFrom(12, 24), fc.integer({ min: 1, max: 27 }));

const start = fc
  .record({
    rate,
    rounds,
    before: fc.oneof(fc.constant(0), nat(400)),
    after: fc.oneof(fc.constant(0), nat(400)),
  })
  .map(
    ({ before, after, ...options }) =>
      () =>
        lib.withTrailer(lib.absorb(lib.keccakSponge(options), viewOf(before, 1)), viewOf(after, 2)),
  );

/** All of one length, which go in lockstep, or any mix. */
const messages = fc.oneof(
  fc
    .tuple(size, fc.array(nat(999), { maxLength: 19 }))
    .map(([length, places]) => places.map((at) => viewOf(length, at))),
  fc.array(bytes, { maxLength: 19 }),
);

const length = fc.oneof(fc.constantFrom(32, 64), nat(400));

function oneByOne(pairs: (readonly [() => lib.Absorbing, Uint8Array])[], length: number) {
  useBackend('js');
  return pairs.map(([s, message]) => hex(lib.digest(lib.absorb(s(), message), length)));
}

law(
  'digestMany',
  fc.tuple(start, messages, length),
  ([s, each, length]) => lib.digestMany(s(), each, length).map(hex),
  ([s, each, length]) =>
    oneByOne(
      each.map((message) => [s, message]),
      length,
    ),
);

law(
  'digestChunks',
  fc.tuple(
    start,
    fc.oneof(fc.constantFrom(32, 64), fc.integer({ min: 1, max: 1000 })),
    nat(40),
    nat(99),
    length,
  ),
  ([s, size, count, at, length]) =>
    hex(lib.digestChunks(s(), viewOf(size * Math.min(count, Math.floor(19_000 / size)), at), size, length)),
  ([s, size, count, at, length]) => {
    const data = viewOf(size * Math.min(count, Math.floor(19_000 / size)), at);
    return oneByOne(
      chunksOf(data, size).map((chunk) => [s, chunk]),
      length,
    ).join('');
  },
);

law(
  'absorbMany, padMany and squeezeMany, on sponges that differ',
  fc.tuple(fc.array(start, { minLength: 1, maxLength: 3 }), messages, length),
  ([starts, each, length]) => {
    const absorbed = lib.absorbMany(
      each.map((_, i) => starts[i % starts.length]()),
      each,
    );
    return lib.squeezeMany(lib.padMany(absorbed), length)[1].map(hex);
  },
  ([starts, each, length]) =>
    oneByOne(
      each.map((message, i) => [starts[i % starts.length], message]),
      length,
    ),
);

law(
  'a sponge of up to 255 rounds',
  fc.tuple(rate, fc.integer({ min: 1, max: 255 }), bytes),
  ([rate, rounds, data]) =>
    lib.digestMany(lib.keccakSponge({ rate, rounds }), [data, data, data], 8).map(hex),
  ([rate, rounds, data]) =>
    new Array(3).fill(oneByOne([[() => lib.keccakSponge({ rate, rounds }), data]], 8)[0]),
  0.3,
);
