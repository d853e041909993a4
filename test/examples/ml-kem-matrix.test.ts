import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/ml-kem-matrix'));

// FIPS 203, algorithms 7 and 13, one entry at a time, on node:crypto's SHAKE128.
function entry(rho: Uint8Array, i: number, j: number) {
  const stream = createHash('shake128', { outputLength: 1500 })
    .update(rho)
    .update(Uint8Array.of(j, i))
    .digest();
  const triples = Array.from({ length: 500 }, (_, n) => stream.readUIntLE(3 * n, 3));
  return triples
    .flatMap((triple) => [triple % 4096, triple >> 12])
    .filter((d) => d < 3329)
    .slice(0, 256);
}

const positions = (k: number) => [...Array(k).keys()].flatMap((i) => [...Array(k).keys()].map((j) => [i, j]));

test('it prints the start of each entry', () => {
  const start = (i: number, j: number) => entry(new Uint8Array(32), i, j).slice(0, 6).join(' ');
  expect(runExample('ml-kem-matrix')).toEqual(
    positions(3).map(([i, j]) => `A[${i}][${j}] = ${start(i, j)} …`),
  );
});

test("the batch gives the standard's matrix at each size", async () => {
  const { sampleMatrix } = await example;
  const seeds = fc.uint8Array({ minLength: 32, maxLength: 32 });
  const law = fc.property(seeds, fc.constantFrom(2, 3, 4), (rho, k) => {
    expect(sampleMatrix(rho, k).join(';')).toBe(
      positions(k)
        .map(([i, j]) => entry(rho, i, j))
        .join(';'),
    );
  });
  fc.assert(law, { numRuns: 40 });
});
