// ParallelHash and KT, at every count of leaves and every tail, whole and split over calls or machines.
import fc from 'fast-check';
import * as lib from '../../src/index';
import { fromBytes, toBytes } from '../../src/reference/bits';
import { ALGORITHMS, algorithmNamed, type Choices, USUAL } from '../../test/support/core/algorithms';
import { observe } from '../../test/support/core/histories';
import { equalOnEveryBackend, law } from '../../test/support/core/laws';
import { around, bytesOf, chunksOf, joined, NONE, noise, range } from '../../test/support/core/samples';

const { absorb, absorbLeafDigests, digest, leafDigests } = lib;
const CHUNK = 8192;

/** Hashes `size` bytes in one call, in two uneven pieces, and through the digests of its whole leaves. */
function checkTree(name: string, size: number, chosen: Partial<Choices> = {}) {
  const [{ noble, oneCall, sponge }, choices, data] = [
    algorithmNamed(name),
    { ...USUAL, ...chosen },
    noise(size),
  ];
  const expected = noble(choices, [data]);
  const everyWay = () => {
    const start = sponge(choices);
    const inPieces = absorb(absorb(start, data.subarray(0, 3)), data.subarray(3));
    let s = absorb(start, data.subarray(0, name.startsWith('kt') ? CHUNK : 0));
    if (size > s.position) {
      const leaves = data.subarray(s.position, size - (size % s.params.leafSize!));
      s = absorbLeafDigests(s, leafDigests(start, leaves), s.position);
    }
    const split = absorb(s, data.subarray(s.position));
    return [oneCall(choices, [data]), digest(inPieces, 32), digest(split, 32), split.position];
  };
  equalOnEveryBackend(everyWay, [expected, expected, expected, size], `at ${size} bytes`);
}

describe.each(['parallelhash128', 'parallelhashxof256'])('%s equals noble', (name) => {
  test('at every length up to nine leaves', () => {
    for (const blockSize of [1, 5]) {
      for (const size of range(9 * blockSize + 2)) checkTree(name, size, { blockSize });
    }
  });

  test('with leaves that end beside a block, or beside the 32 KiB window', () => {
    for (const blockSize of around(algorithmNamed(name).rate)) {
      for (const size of around(blockSize, 3 * blockSize)) checkTree(name, size, { blockSize });
    }
    const digestLength = name.endsWith('128') ? 32 : 64;
    for (const blockSize of [32768 - digestLength, 32769 - digestLength, 32769]) {
      checkTree(name, 2 * blockSize + 1, { blockSize });
    }
  });

  test('with about 256 and 1,024 leaves', () => {
    for (const count of [...around(256), 1024, 1025, 1028]) checkTree(name, 2 * count, { blockSize: 2 });
  });
});

describe.each(['kt128', 'kt256'])('%s equals noble', (name) => {
  test('where the message, or its final zero, ends beside a chunk', () => {
    for (const size of [1, 2, 3, 4].flatMap((count) => [-2, -1, 0, 1].map((tail) => count * CHUNK + tail))) {
      checkTree(name, size, { customization: NONE });
    }
  });

  test('where the customization, or its length, crosses into a further chunk', () => {
    for (const size of around(CHUNK - 303, CHUNK - 301)) checkTree(name, size, { customization: noise(300) });
    for (const size of [255, 256, 3 * CHUNK]) checkTree(name, 5, { customization: noise(size) });
  });
});

test('KT counts more than 255 leaves in two bytes', () => {
  const data = noise(257 * CHUNK + 1);
  expect(lib.kt128(data, 32)).toEqual(
    algorithmNamed('kt128').noble({ ...USUAL, customization: NONE }, [data]),
  );
});

test('the last leaf of ParallelHash may hold any number of bits', () => {
  const [{ model, sponge }, choices, data] = [
    algorithmNamed('parallelhash128'),
    { ...USUAL, blockSize: 2 },
    noise(5),
  ];
  for (const bitLength of [1, 7, 9, 15, 16, 17, 31, 33]) {
    const expected = toBytes(model(choices, [fromBytes(data, bitLength)]));
    equalOnEveryBackend(() => digest(lib.absorbBits(sponge(choices), data, bitLength)), expected);
  }
});

describe('leaves', () => {
  const trees = fc.constantFrom(...ALGORITHMS.filter(({ name }) => /^(kt|parallelhash)/.test(name)));
  const leafSizeOf = (name: string) => (name.startsWith('kt') ? CHUNK : USUAL.blockSize);

  law(
    "have their standard's chaining values, whatever the sponge has taken, from text too",
    fc.tuple(trees, fc.nat(3)),
    ([{ name, sponge }, count]) => {
      const text = 'é'.repeat((count * leafSizeOf(name)) / 2);
      return [
        leafDigests(absorb(sponge(USUAL), 'used'), bytesOf(text)),
        leafDigests(lib.pad(sponge(USUAL)), text),
      ];
    },
    ([{ name }, count]) => {
      const strength = Number(name.slice(-3));
      const { noble } = algorithmNamed(`${name.startsWith('kt') ? 'turboshake' : 'shake'}${strength}`);
      const value = noble({ ...USUAL, domain: 0x0b, length: strength / 4 }, [
        bytesOf('é'.repeat(leafSizeOf(name) / 2)),
      ]);
      const values = joined(range(count).map(() => value));
      return [values, values];
    },
    0.2,
  );

  law(
    'may come as digests or as bytes, in runs of any length',
    fc.tuple(trees, fc.array(fc.tuple(fc.nat(2), fc.boolean()), { maxLength: 4 })),
    ([{ name, sponge }, runs]) => {
      const size = leafSizeOf(name);
      const end = runs.reduce(
        (s, [count, asDigests], seed) => {
          const data = noise(count * size, seed);
          return asDigests ? absorbLeafDigests(s, leafDigests(s, data), s.position) : absorb(s, data);
        },
        absorb(sponge(USUAL), noise(size)),
      );
      return observe(end);
    },
    ([{ name, sponge }, runs]) => {
      const size = leafSizeOf(name);
      const data = joined([noise(size), ...runs.map(([count], seed) => noise(count * size, seed))]);
      return observe(chunksOf(data, 3001).reduce(absorb, sponge(USUAL)));
    },
    0.3,
  );
});
