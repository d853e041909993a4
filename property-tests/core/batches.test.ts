// Each batch function equals `map` of its single form.
import fc from 'fast-check';
import * as lib from '../../src/index';
import { USUAL } from '../../test/support/core/algorithms';
import {
  byteKinds,
  histories,
  historiesOf,
  observe,
  replay,
  withEach,
} from '../../test/support/core/histories';
import { equalOnEveryBackend, law } from '../../test/support/core/laws';
import {
  around,
  bytesAt,
  bytesOf,
  bytesWith,
  chunksOf,
  inputsAt,
  joined,
  lengthsAt,
  noise,
  range,
} from '../../test/support/core/samples';

const { absorb, absorbMany, digest, digestChunks, digestMany, pad, padMany, squeeze, squeezeMany } = lib;
const byteHistories = historiesOf(byteKinds);
const some = <T>(samples: fc.Arbitrary<T>) => fc.array(samples, { maxLength: 7 });

const oneByOne = (s: lib.Absorbing, inputs: readonly lib.Input[], length?: number) =>
  inputs.map((input) => digest(absorb(s, input), length));

describe('for any mix of algorithms, widths, lengths, text, trailers and partial bytes', () => {
  const pairs = some(withEach(byteHistories, ({ rate }) => inputsAt(rate)));
  law(
    'absorbMany',
    pairs,
    (all) =>
      absorbMany(
        all.map(([history]) => replay(history)),
        all.map(([, data]) => data),
      ).map(observe),
    (all) => all.map(([history, data]) => observe(absorb(replay(history), data))),
    0.5,
  );

  law(
    'padMany',
    some(histories),
    (all) => padMany(all.map(replay)).map(observe),
    (all) => all.map((history) => observe(pad(replay(history)))),
    0.5,
  );

  const partlyRead = fc
    .tuple(some(fc.tuple(histories, lengthsAt(136, 1))), lengthsAt(168))
    .map(([all, length]) => {
      const withRoom = all.flatMap(([history, read]) => {
        const s = pad(replay(history));
        return read + length <= (s.params.outputLength ?? Infinity) ? [squeeze(s, read)[0]] : [];
      });
      return [withRoom, length] as const;
    });
  law(
    'squeezeMany',
    partlyRead,
    ([sponges, length]) => {
      const [rests, outputs] = squeezeMany(sponges, length);
      return [rests.map(observe), outputs];
    },
    ([sponges, length]) => [
      sponges.map((s) => observe(squeeze(s, length)[0])),
      sponges.map((s) => squeeze(s, length)[1]),
    ],
    0.5,
  );

  const starts = byteHistories.map((history) => {
    const s = replay(history);
    return { s, length: s.params.outputLength === undefined ? history.choices.length : undefined };
  });
  law(
    'digestMany',
    starts.chain((start) => fc.tuple(fc.constant(start), some(inputsAt(start.s.params.rate)))),
    ([{ s, length }, inputs]) => digestMany(s, inputs, length),
    ([{ s, length }, inputs]) => oneByOne(s, inputs, length),
  );

  const chunked = fc
    .tuple(
      lengthsAt(136).map((size) => size || 1),
      fc.nat(7),
    )
    .chain(([size, count]) => fc.tuple(fc.constant(size), bytesWith(fc.constant(size * count))));
  law(
    'digestChunks',
    fc.tuple(starts, chunked),
    ([{ s, length }, [size, data]]) => digestChunks(s, data, size, length),
    ([{ s, length }, [size, data]]) => joined(oneByOne(s, chunksOf(data, size), length)),
  );

  law(
    'one sponge may stand in a batch many times, and stays as it was',
    withEach(byteHistories, ({ rate }) => some(bytesAt(rate))),
    ([history, inputs]) => {
      const s = replay(history);
      digestMany(s, inputs, s.params.outputLength ?? 8);
      padMany([s, s]);
      return [
        ...absorbMany(
          inputs.map(() => s),
          inputs,
        ),
        s,
      ].map(observe);
    },
    ([history, inputs]) =>
      [...inputs.map((data) => absorb(replay(history), data)), replay(history)].map(observe),
    0.3,
  );
});

describe("at the kernel's limits", () => {
  const WINDOW = 32768;
  // Two rounds keep these cheap, and still spread every input bit.
  const quick = () => absorb(lib.keccakSponge({ rate: 136, rounds: 2 }), 'start');
  const STARTS = {
    'a plain sponge': quick,
    'one with trailers': () => lib.withTrailer(lib.withTrailer(quick(), 'last'), 'first'),
    'one inside a byte': () => lib.absorbBits(quick(), 'x', 7),
  };

  function checkAll(s: lib.Absorbing, inputs: readonly lib.Input[], length: number) {
    const expected = oneByOne(s, inputs, length);
    const inSteps = () =>
      squeezeMany(
        padMany(
          absorbMany(
            inputs.map(() => s),
            inputs,
          ),
        ),
        length,
      )[1];
    equalOnEveryBackend(
      () => [digestMany(s, inputs, length), inSteps()],
      [expected, expected],
      `of ${inputs.length}`,
    );
  }

  function checkChunks(s: lib.Absorbing, data: string | Uint8Array, size: number, length: number) {
    const expected = joined(oneByOne(s, chunksOf(bytesOf(data), size), length));
    equalOnEveryBackend(() => digestChunks(s, data, size, length), expected, `in chunks of ${size}`);
  }

  describe.each(Object.entries(STARTS))('%s', (_, start) => {
    test('with about 256 jobs, or twice that', () => {
      for (const count of [...around(256), 513]) {
        checkAll(
          start(),
          range(count).map((i) => noise(i % 3 ? i % 20 : 140, i)),
          32,
        );
        checkChunks(start(), noise(count * 9), 9, 32);
      }
    });

    test('with inputs around the 32 KiB window, among short ones', () => {
      const sizes = around(WINDOW - 32 - 'firstlast'.length, WINDOW - 32, WINDOW);
      checkAll(
        start(),
        [...sizes, 2 * WINDOW + 1].flatMap((size) => [noise(size), noise(size % 7)]),
        32,
      );
      for (const size of sizes) checkChunks(start(), noise(3 * size), size, 32);
    });

    test('with outputs around the window', () => {
      for (const length of around(WINDOW - 12, WINDOW)) {
        checkAll(start(), ['abc', '', 'def'], length);
        checkChunks(start(), 'abcdef', 3, length);
      }
    });

    test('with more input than its memory holds', () => {
      checkAll(
        start(),
        range(41).map((i) => noise(7001, i)),
        32,
      );
      checkChunks(start(), noise(41 * 7001), 7001, 32);
    });

    test('with text around 8,192 units', () => {
      checkAll(
        start(),
        around(8191).flatMap((units) => [`${'é'.repeat(units)}😀`, '€'.repeat(units + 1), 'a']),
        32,
      );
    });
  });

  test('a trailer around the window', () => {
    for (const size of around(WINDOW - 35, WINDOW)) {
      checkAll(lib.withTrailer(quick(), noise(size)), ['abc', 'def', ''], 32);
    }
  });

  test('chunks of text, whose borders fall inside characters', () => {
    const text = 'aé€😀'.repeat(14_000);
    for (const size of [875, 35_000, 70_000, 140_000]) checkChunks(quick(), text, size, 16);
    checkChunks(quick(), '', 5, 16);
  });

  test('more than 256 HMACs and trees', () => {
    for (const s of [lib.hmac.sponge(lib.sha3_256, USUAL.key), lib.kt128.sponge()]) {
      checkAll(
        s,
        range(257).map((i) => noise(i % 5, i)),
        32,
      );
    }
  });
});
