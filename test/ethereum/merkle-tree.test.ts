// property-tests/ethereum-tree.test.ts compares the tree with OpenZeppelin's.
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { merkleTree, verifyMerkleProof } from '../../src/ethereum';
import { code, detachedBytes, refuses, untyped } from '../support/core/refusals';
import { hex, joined, noise, range } from '../support/core/samples';
import { notProofs } from '../support/merkle';

const leaves = range(2).map((i) => noise(64, i));
const [A, B] = leaves.map((leaf) => keccak_256(keccak_256(leaf)));
const { root } = merkleTree(leaves);

test('neither the root nor a pair of nodes passes as a leaf', () => {
  for (const leaf of [root, joined([A, B]), joined([B, A])])
    expect(verifyMerkleProof(root, leaf, [])).toBe(false);
  for (const leaf of [A, keccak_256(leaves[0])]) expect(verifyMerkleProof(root, leaf, [B])).toBe(false);
});

test('a tree of one leaf has its hash as the root, and an empty proof', () => {
  const tree = merkleTree([leaves[0]]);
  expect([tree.root, tree.proof(0), verifyMerkleProof(A, leaves[0], [])]).toEqual([`0x${hex(A)}`, [], true]);
});

test('each place has a proof, on odd levels and where the leaves repeat', () => {
  for (const count of [2, 3, 5, 6, 7, 11]) {
    const all = range(count).map((i) => leaves[i % 3 === 2 ? 1 : 0]);
    const tree = merkleTree(all);
    expect(all.map((leaf, i) => verifyMerkleProof(tree.root, leaf, tree.proof(i)))).not.toContain(false);
  }
});

test('hex may be in either case', () => {
  const upper = (digits: string) => `0x${digits.toUpperCase()}`;
  expect(merkleTree(leaves.map(hex).map(upper)).root).toBe(root);
  expect(verifyMerkleProof(upper(root.slice(2)), upper(hex(leaves[0])), [upper(hex(B))])).toBe(true);
});

test('a generator may reuse its buffer, and a verifier changes no argument', () => {
  function* reusing() {
    const buffer = new Uint8Array(64);
    for (const leaf of leaves) yield (buffer.set(leaf), buffer);
  }
  expect(merkleTree(reusing()).root).toBe(root);
  const [a, b] = [A, B].map((hash) => Buffer.from(hash));
  expect([verifyMerkleProof(root, leaves[0], [b]), verifyMerkleProof(root, leaves[1], [a])]).toEqual([
    true,
    true,
  ]);
  expect([hex(a), hex(b)]).toEqual([hex(A), hex(B)]);
});

test('a malformed proof or leaf is false, not an error', () => {
  const misspelt = (bytes: Uint8Array) =>
    ['_', '0X_', '0x_0', '0x_0\n', '0x_zz', ' 0x_ ', '0x0x_'].map((form) => form.replace('_', hex(bytes)));
  for (const proof of [...notProofs(B), ...misspelt(B).map((hash) => [hash]), [detachedBytes()]]) {
    expect(verifyMerkleProof(root, leaves[0], untyped(proof))).toBe(false);
    expect(verifyMerkleProof(A, leaves[0], untyped(proof))).toBe(false);
  }
  for (const leaf of [undefined, null, 1, [...leaves[0]], ...misspelt(leaves[0])]) {
    expect(verifyMerkleProof(root, untyped(leaf), [B])).toBe(false);
  }
});

test('what cannot make a tree is refused', () => {
  refuses(() => merkleTree([]), 'RANGE', 'merkleTree: leaves');
  for (const lone of ['0x12', leaves[0], undefined])
    refuses(() => merkleTree(untyped(lone)), 'INPUT', 'merkleTree: leaves');
  for (const leaf of ['12', '0x1', '0xzz'])
    refuses(() => merkleTree(['0x', leaf]), 'FORMAT', 'merkleTree: leaves[1]');
  // These are the arguments of `StandardMerkleTree.of`.
  refuses(() => merkleTree(untyped([['0x12', 5n]])), 'INPUT', 'merkleTree: leaves[0]', 'abi.encode');
  expect(() => untyped(merkleTree)(leaves, ['bytes'])).toThrow(code('OPTION'));
});

test('a proof is asked for by an index of the list', () => {
  const { proof } = merkleTree(leaves);
  for (const index of [-1, 2, 0.5]) refuses(() => proof(index), 'RANGE', 'proof: index');
  refuses(() => proof(untyped(leaves[0])), 'INPUT', 'proof: index');
});

test("the root is the verifier's own, so a mistake in it is an error", () => {
  refuses(() => verifyMerkleProof(root.slice(2), leaves[0], [B]), 'FORMAT', 'verifyMerkleProof: root');
  refuses(() => verifyMerkleProof(untyped(undefined), leaves[0], [B]), 'INPUT', 'verifyMerkleProof: root');
  expect(() => untyped(verifyMerkleProof)(root, ['bytes'], leaves[0], [B])).toThrow(code('OPTION'));
});
