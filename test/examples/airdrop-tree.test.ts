// test/integration/clients/ compares the tree with OpenZeppelin's own.
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { hex, unhex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/airdrop-tree'));

/** What a contract does with a claim and its proof. */
function rootOf([address, amount]: readonly [string, bigint], proof: readonly string[]) {
  const hash = (digits: string) => hex(keccak_256(unhex(digits)));
  const leaf = hash(hash(address.slice(2).padStart(64, '0') + amount.toString(16).padStart(64, '0')));
  return `0x${proof.reduce((node, sibling) => hash([node, sibling.slice(2)].sort().join('')), leaf)}`;
}

test('it prints the root that @openzeppelin/merkle-tree 1.0.8 gives, and a proof of it', async () => {
  const [[, root], words] = runExample('airdrop-tree').map((line) => line.split(' '));
  expect(root).toBe('0x6cea30950d1eed07e18ebd4ae64e88cb64b5347cbf4b5c6f8f6ac8f0c7c8a90a');
  const proof = words.filter((word) => word.startsWith('0x'));
  expect(rootOf((await example).CLAIMS[0], proof)).toBe(root);
});

test('every proof leads to the root, in trees of every small size', async () => {
  const { airdropOf, CLAIMS } = await example;
  for (let count = 1; count <= 20; count++) {
    const claims = CLAIMS.slice(0, count);
    const { root, proofOf } = airdropOf(claims);
    expect(new Set(claims.map((claim, index) => rootOf(claim, proofOf(index))))).toEqual(new Set([root]));
  }
});

test('what is no claim is refused', async () => {
  const { airdropOf, CLAIMS } = await example;
  const [[address]] = CLAIMS;
  for (const claim of [
    ['0x12', 1n],
    [address, -1n],
    [address, 1n << 256n],
  ] as const) {
    expect(() => airdropOf([claim])).toThrow('claim 0 must be');
  }
  expect(() => airdropOf([])).toThrow('needs a claim');
  expect(() => airdropOf(CLAIMS.slice(0, 2)).proofOf(2)).toThrow('no claim 2');
});
