// The laws of absorb, pad and squeeze, for every kind of sponge.
import fc from 'fast-check';
import * as lib from '../../src/index';
import { concat, fromBytes, toBytes } from '../../src/reference/bits';
import { SHA3 } from '../../src/reference/fips202';
import { KERNELS, useKernel } from '../../test/support/backends';
import { ALGORITHMS, choicesAt, USUAL } from '../../test/support/core/algorithms';
import {
  allKinds,
  byteKinds,
  histories,
  historiesOf,
  observe,
  outputOf,
  replay,
  stepsFor,
  take,
  withEach,
} from '../../test/support/core/histories';
import { equalOnEveryBackend, forAll, law } from '../../test/support/core/laws';
import {
  around,
  bytesAt,
  bytesOf,
  inputsAt,
  joined,
  lengthsAt,
  noise,
  range,
} from '../../test/support/core/samples';

const { absorb, absorbBits, digest, pad, squeeze } = lib;
const byteHistories = historiesOf(byteKinds);
const endless = histories.filter((history) => replay(history).params.outputLength === undefined);

describe('input', () => {
  law(
    'how it is cut into calls never matters, nor whether it is text',
    withEach(byteHistories, ({ rate }) => fc.array(inputsAt(rate), { maxLength: 5 })),
    ([history, pieces]) => observe(pieces.reduce(absorb, replay(history))),
    ([history, pieces]) => observe(absorb(replay(history), joined(pieces))),
  );

  law(
    'how bits are cut into calls never matters',
    withEach(historiesOf(allKinds.filter(({ inputUnit }) => inputUnit === 'bits')), ({ rate }) =>
      fc.tuple(bytesAt(rate), fc.nat()),
    ),
    ([history, [data, at]]) => {
      const bits = fromBytes(data);
      const cut = at % (bits.length + 1);
      const first = absorbBits(replay(history), data, cut);
      return observe(absorbBits(first, toBytes(bits.slice(cut)), bits.length - cut));
    },
    ([history, [data]]) => observe(absorb(replay(history), data)),
  );

  test('a long input that starts inside a byte equals its bits, shifted', () => {
    for (const data of around(8192, 16384).map(noise)) {
      const shifted = toBytes(concat([1, 0, 1], fromBytes(data), [1, 1, 0, 0, 1]));
      const start = absorbBits(lib.sha3_256.sponge(), Uint8Array.of(0b101), 3);
      const actual = () => digest(absorbBits(absorb(start, data), Uint8Array.of(0b10011), 5));
      equalOnEveryBackend(actual, lib.sha3_256(shifted));
    }
  });

  test('the suffix and padding fit after every one of the last bits of a block', () => {
    const data = noise(73);
    for (const bitLength of range(20).map((back) => 8 * 73 - back)) {
      const expected = toBytes(SHA3(512, fromBytes(data, bitLength)));
      equalOnEveryBackend(() => digest(absorbBits(lib.sha3_512.sponge(), data, bitLength)), expected);
    }
  });

  law(
    'a trailer is absorbed last',
    withEach(byteHistories, ({ rate }) => fc.tuple(inputsAt(rate), inputsAt(rate))),
    ([history, [data, trailer]]) => observe(pad(absorb(lib.withTrailer(replay(history), trailer), data))),
    ([history, [data, trailer]]) => observe(pad(absorb(absorb(replay(history), data), trailer))),
    0.5,
  );
});

describe('output', () => {
  law(
    'how it is cut into calls never matters',
    withEach(histories, ({ rate }) => fc.array(lengthsAt(rate), { maxLength: 5 })),
    ([history, lengths]) => {
      let s = pad(replay(history));
      const pieces = lengths.map((length) => {
        const [rest, piece] = squeeze(s, Math.min(length, (s.params.outputLength ?? Infinity) - s.position));
        s = rest;
        return piece;
      });
      return [joined(pieces), observe(s)];
    },
    ([history, lengths]) => {
      const s = pad(replay(history));
      const total = lengths.reduce((sum, length) => sum + length, 0);
      const [rest, output] = squeeze(s, Math.min(total, s.params.outputLength ?? Infinity));
      return [output, observe(rest)];
    },
  );

  law(
    'a shorter digest of an XOF, a digest that goes on, and withOutputLength all cut the same bytes',
    withEach(endless, ({ rate }) => lengthsAt(rate)),
    ([history, length]) => {
      const s = replay(history);
      const ended = lib.withOutputLength(s, length);
      return [
        ended.params,
        digest(s, length),
        digest(ended),
        digest(pad(ended)),
        digest(squeeze(pad(s), length)[0], 7),
      ];
    },
    ([history, length]) => {
      const s = replay(history);
      const long = digest(s, length + 7);
      const start = long.slice(0, length);
      return [{ ...s.params, outputLength: length }, start, start, start, long.slice(length)];
    },
    0.5,
  );

  law(
    'a bound length changes the bytes, and the length of its XOF twin does not',
    fc.tuple(
      fc.constantFrom(...ALGORITHMS.filter(({ name }) => /^(kmac|tuplehash|parallelhash)/.test(name))),
      choicesAt(136),
      fc.integer({ min: 1, max: 300 }),
    ),
    ([{ oneCall }, choices, more]) => {
      const [short, long] = [16, 16 + more].map((length) => oneCall({ ...choices, length }, [USUAL.key]));
      return short.every((byte, i) => byte === long[i]);
    },
    ([{ name }]) => name.includes('xof'),
    0.5,
  );

  law(
    'verify takes the digest alone: no other bit, and no other length',
    fc.tuple(
      histories.filter(({ choices }) => choices.length >= 4),
      fc.nat(),
    ),
    ([history, bit]) => {
      const any = replay(history);
      const s = any.params.outputLength ? any : lib.withOutputLength(any, history.choices.length);
      const tag = digest(s);
      const flipped = tag.map((byte, i) => (i === (bit >> 3) % tag.length ? byte ^ (1 << (bit & 7)) : byte));
      const wrong = [flipped, tag.subarray(0, -1), tag.subarray(0, 0), joined([tag, '\0'])];
      return [lib.verify(s, tag), lib.verify(pad(s), tag), wrong.some((other) => lib.verify(s, other))];
    },
    () => [true, true, false],
    0.5,
  );
});

describe('values', () => {
  const forks = withEach(histories, (kind) => fc.array(stepsFor(kind), { minLength: 2, maxLength: 3 }));

  law(
    'forks disturb neither each other nor their parent',
    forks,
    ([history, branches]) => {
      const parent = replay(history);
      const padded = pad(parent);
      const children = branches.map((steps) => steps.reduce(take, parent));
      outputOf(padded, 500);
      digest(parent, parent.params.outputLength ?? 500);
      return [...children, parent, padded].map(observe);
    },
    ([history, branches]) =>
      [
        ...branches.map((steps) => steps.reduce(take, replay(history))),
        replay(history),
        pad(replay(history)),
      ].map(observe),
    0.5,
  );

  law(
    'wiping one leaves those it was made from, and those made from it',
    forks,
    ([history, [before, after]]) => {
      const parent = replay(history);
      const s = before.reduce(take, lib.absorbItem(parent, ''));
      const child = after.reduce(take, lib.absorbItem(s, ''));
      const padded = pad(s);
      const [unread] = squeeze(padded, 0);
      [s, padded, history.kind.sponge(history.choices)].forEach(lib.wipe);
      return [parent, child, unread, replay(history)].map(observe);
    },
    ([history, [before, after]]) => {
      const s = before.reduce(take, lib.absorbItem(replay(history), ''));
      return [replay(history), after.reduce(take, lib.absorbItem(s, '')), pad(s), replay(history)].map(
        observe,
      );
    },
    0.5,
  );

  test('no buffer is changed, kept or shared', () => {
    forAll(
      histories,
      (history) => {
        const expected = observe(replay(history));
        const lend = () => {
          const loans: [Uint8Array, Uint8Array][] = [];
          const lent = (bytes: Uint8Array) => loans[loans.push([bytesOf(bytes), bytes]) - 1][0];
          const { key, functionName, customization } = history.choices;
          const s = replay({
            kind: history.kind,
            choices: {
              ...history.choices,
              key: lent(key),
              functionName: lent(functionName),
              customization: lent(customization),
            },
            steps: history.steps.map((step) => ({ ...step, data: lent(bytesOf(step.data)) })),
          });
          const unchanged = loans.every(([copy, original]) => Buffer.compare(copy, original) === 0);
          for (const [copy] of loans) copy.fill(0xaa);
          const output = outputOf(s).fill(0xaa);
          return [unchanged, output.buffer.byteLength - output.length, observe(s)];
        };
        equalOnEveryBackend(lend, [true, 0, expected]);
      },
      0.5,
    );
  });

  test('a sponge goes on working when the backend changes under it', () => {
    forAll(fc.tuple(histories, fc.shuffledSubarray([...KERNELS], { minLength: 3 })), ([history, order]) => {
      let turn = 0;
      const moved = <T>(value: T) => (useKernel(order[turn++ % order.length]), value);
      const expected = outputOf(replay(history), 400);
      const start = moved(history.kind.sponge(history.choices));
      const padded = moved(pad(history.steps.reduce((s, step) => moved(take(s, step)), start)));
      const [rest, first] = moved(squeeze(padded, expected.length >> 1));
      expect(joined([first, squeeze(rest, expected.length - first.length)[1]])).toEqual(expected);
    });
  });
});
