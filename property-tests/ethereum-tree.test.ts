import { encode } from '@metamask/abi-utils';
import { SimpleMerkleTree, StandardMerkleTree } from '@openzeppelin/merkle-tree';
import fc from 'fast-check';
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { merkleTree, verifyMerkleProof } from '../src/ethereum';
import { equalOnEveryBackend, forAll, law } from '../test/support/core/laws';
import { hex, noise, range, unhex } from '../test/support/core/samples';
import { damaged, flipped } from '../test/support/merkle';

const prefixed = (bytes: Uint8Array) => `0x${hex(bytes)}`;
const ours = (leaves: (string | Uint8Array)[], indexes: number[]) => {
  const { root, proof } = merkleTree(leaves);
  return [root, indexes.map(proof)];
};

// With so few addresses and amounts, many claims repeat. A string makes leaves of several lengths.
const addresses = fc.nat(2).map((seed) => prefixed(noise(20, seed)));
const lists = <T>(claim: fc.Arbitrary<T>) => fc.array(claim, { minLength: 1, maxLength: 20, size: 'max' });

test.each<[string[], fc.Arbitrary<unknown[][]>]>([
  [['address', 'uint256'], lists(fc.tuple(addresses, fc.bigInt(0n, 3n)))],
  [
    ['string', 'uint256'],
    lists(fc.tuple(fc.string({ maxLength: 70, size: 'max' }), fc.bigInt(0n, 2n ** 255n))),
  ],
])("the root and the proofs over %j are OpenZeppelin's", (types, samples) =>
  forAll(
    samples,
    (claims) => {
      const [theirs, indexes] = [StandardMerkleTree.of(claims, types), range(claims.length)];
      const leaves = claims
        .map((claim) => encode(types, claim))
        .map((leaf, i) => (i % 2 ? leaf : prefixed(leaf)));
      equalOnEveryBackend(() => ours(leaves, indexes), [theirs.root, indexes.map((i) => theirs.getProof(i))]);
    },
    0.15,
  ),
);

test('so are those of more leaves than one batch, some of whose hashes start alike', () => {
  const leaves = range(1100).map((i) => noise(64, i));
  const theirs = SimpleMerkleTree.of(leaves.map((leaf) => keccak_256(keccak_256(leaf))));
  const indexes = [0, 1, 550, 1023, 1024, 1099];
  equalOnEveryBackend(() => ours(leaves, indexes), [theirs.root, indexes.map((i) => theirs.getProof(i))]);
});

law(
  'every proof verifies, as hex and as bytes, and no damaged one does',
  fc.tuple(fc.integer({ min: 1, max: 40 }), fc.nat(), fc.nat(255)),
  ([count, index, bit]) => {
    const leaves = range(count).map((i) => noise(64, i));
    const tree = merkleTree(leaves);
    const [leaf, root] = [leaves[index % count], unhex(tree.root.slice(2))];
    const proof = tree.proof(index % count).map((hash) => unhex(hash.slice(2)));
    const claims: [Uint8Array, Uint8Array, Uint8Array[]][] = [
      ...[proof, ...damaged(proof, bit)].map((each): any => [root, leaf, each]),
      [flipped(root, bit), leaf, proof],
      [root, flipped(leaf, bit), proof],
    ];
    return [(x: Uint8Array) => x, prefixed].map((form) =>
      claims.flatMap(([a, b, c], i) => (verifyMerkleProof(form(a), form(b), c.map<any>(form)) ? [i] : [])),
    );
  },
  () => [[0], [0]],
  0.2,
);
