import { checkAgreement, checkUnambiguous } from 'keccak-sponge/testing';
import { cshake128 } from 'noble-hashes-2/sha3-addons.js';
import { bytesOf, hex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/merkle-tree'));

const hash = (kind: string, ...parts: Uint8Array[]) =>
  cshake128(Buffer.concat(parts), { dkLen: 32, personalization: bytesOf(`merkle ${kind}`) });

// The same tree from the top down, on noble. `span` is how many bytes a full tree of this height covers.
function rootOf(data: Uint8Array, leafSize: number, span = leafSize): Uint8Array {
  if (span < data.length) return rootOf(data, leafSize, 2 * span);
  if (span === leafSize) return hash('leaf', data);
  const halves = [data.subarray(0, span / 2), data.subarray(span / 2)].filter((half) => half.length > 0);
  return hash('node', ...halves.map((half) => rootOf(half, leafSize, span / 2)));
}

test('it prints the root', () => {
  expect(runExample('merkle-tree')).toEqual([hex(rootOf(new Uint8Array(10_000).fill(1), 1024))]);
});

test('it agrees with a recursive tree at every shape', async () => {
  const { merkleRoot } = await example;
  checkAgreement(
    (data) => merkleRoot(data, 50),
    (data) => rootOf(data, 50),
    { rate: 50, numRuns: 20 },
  );
});

test('neither added zeros nor the hashes of its children give the same root', async () => {
  const { merkleRoot } = await example;
  checkUnambiguous(([data]) => merkleRoot(data, 64), { arity: 1 });
  const [a, b] = [new Uint8Array(64), new Uint8Array(64).fill(1)];
  const children = Buffer.concat([merkleRoot(a, 64), merkleRoot(b, 64)]);
  expect(merkleRoot(children, 64)).not.toEqual(merkleRoot(Buffer.concat([a, b]), 64));
});
