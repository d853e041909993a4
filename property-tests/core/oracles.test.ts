// The library agrees with three implementations that share no code with it.
import { createHash, createHmac } from 'node:crypto';
import fc from 'fast-check';
import * as lib from '../../src/index';
import { ALGORITHMS, algorithmNamed, choicesAt, USUAL } from '../../test/support/core/algorithms';
import {
  customKinds,
  type History,
  historiesOf,
  keccakKindsOf,
  messageOf,
  modelOf,
  outputOf,
  replay,
} from '../../test/support/core/histories';
import { equalOnEveryBackend, forAll, law } from '../../test/support/core/laws';
import { around, bytesAt, bytesOf, noise, range } from '../../test/support/core/samples';

function agreesWithModel(name: string, histories: fc.Arbitrary<History>, share: number) {
  const inLibrary = (history: History) => {
    const s = replay(history);
    return [s.params.name, s.position, outputOf(s, history.choices.length)];
  };
  const inModel = (history: History) => [history.kind.name, messageOf(history).length >> 3, modelOf(history)];
  law(
    `${name} equals the reference model, after any bytes, bits, items and trailers`,
    histories,
    inLibrary,
    inModel,
    share,
  );
}

describe.each(ALGORITHMS)('$name', (algorithm) => {
  const { rate, inputUnit } = algorithm;

  test('in one call and as a sponge, equals noble', () => {
    // noble has no empty output.
    const someOutput = choicesAt(rate).filter(({ length }) => length > 0);
    const samples = fc.tuple(someOutput, fc.array(bytesAt(rate), { maxLength: 3 }));
    forAll(
      samples,
      ([choices, parts]) => {
        const expected = algorithm.noble(choices, parts);
        const both = () => {
          const s = parts.reduce(
            inputUnit === 'items' ? lib.absorbItem : lib.absorb,
            algorithm.sponge(choices),
          );
          return [algorithm.oneCall(choices, parts), lib.digest(s, expected.length)];
        };
        equalOnEveryBackend(both, [expected, expected]);
      },
      0.2,
    );
  });

  agreesWithModel('its sponge', historiesOf(fc.constant(algorithm)), 0.08);
});

for (const width of [200, 400, 800, 1600]) {
  agreesWithModel(`keccakSponge at width ${width}`, historiesOf(keccakKindsOf(width)), 0.3);
}

agreesWithModel('customSponge', historiesOf(customKinds), 0.5);

describe('node:crypto agrees on', () => {
  // Every length up to two blocks, and the edges of the 32 KiB that the kernel takes at a time.
  const lengths = [...range(340), ...around(32768, 65536)];

  test.each([224, 256, 384, 512] as const)(
    'SHA3-%d and its HMAC, at every length of data and key',
    (bits) => {
      const [hash, name] = [lib[`sha3_${bits}`], `sha3-${bits}`];
      for (const data of lengths.map(noise)) {
        const expected = [createHash(name).update(data), createHmac(name, data).update(USUAL.key)];
        const actual = () => [hash(data), lib.hmac(hash, data, USUAL.key)];
        equalOnEveryBackend(
          actual,
          expected.map((h) => bytesOf(h.digest())),
          `at ${data.length}`,
        );
      }
    },
  );

  test.each([128, 256] as const)('SHAKE%d, at every length of data and output', (strength) => {
    const shapes = lengths.flatMap((length) => [
      [length, 16],
      [16, length],
      [length, length],
    ]);
    for (const [size, outputLength] of shapes) {
      const data = noise(size);
      const expected = bytesOf(createHash(`shake${strength}`, { outputLength }).update(data).digest());
      equalOnEveryBackend(
        () => lib[`shake${strength}`](data, outputLength),
        expected,
        `at ${size}, ${outputLength}`,
      );
    }
  });

  test('text with each size of character across the end of a piece of 8,192 units', () => {
    for (const character of 'aé€😀') {
      for (const text of [...around(8191, 10910, 16383), 90_000].map(
        (at) => `${'€'.repeat(at)}${character}${character}z`,
      )) {
        const expected = bytesOf(createHash('sha3-256').update(text).digest());
        const s = lib.sha3_256.sponge();
        const actual = () => [
          lib.sha3_256(text),
          lib.digest(lib.absorb(s, text)),
          lib.digest(lib.absorbBits(s, `${text}ignored`, 8 * Buffer.byteLength(text))),
        ];
        equalOnEveryBackend(actual, [expected, expected, expected]);
      }
    }
  });
});

test.each(['sha3-256', 'hmac-sha3-256', 'kmac128', 'cshake256'])(
  '%s equals noble where input, trailer and output just fill the 32 KiB window, or overfill the memory',
  (name) => {
    const { noble, oneCall, sponge } = algorithmNamed(name);
    for (const size of [...around(32768 - 32 - 136, 32768 - 32 - 3, 32768 - 32), 300_000]) {
      const text = '€'.repeat(Math.floor(size / 3)) + 'a'.repeat(size % 3);
      const expected = noble(USUAL, [bytesOf(text)]);
      const actual = () => [
        oneCall(USUAL, [bytesOf(text)]),
        lib.digest(lib.withTrailer(sponge(USUAL), text), 32),
        ...lib.digestMany(sponge(USUAL), [text], 32),
      ];
      equalOnEveryBackend(actual, [expected, expected, expected], `at ${size}`);
    }
  },
);
