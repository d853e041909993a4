import { createMerkleProof, MerklePatriciaTrie, verifyMerkleProof } from '@ethereumjs/mpt';
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import { bytes, hex } from './inputs.js';

export async function mpt() {
  const trie = new MerklePatriciaTrie({ useKeyHashing: true });
  for (let i = 0; i < 100; i++) await trie.put(bytes(20, i), bytes(1 + 3 * i, i));
  await trie.del(bytes(20, 5));
  const proof = await createMerkleProof(trie, bytes(20, 50));
  const proven = await verifyMerkleProof(bytes(20, 50), proof, { useKeyHashing: true });
  return [hex(trie.root()), proof.map(hex), hex(proven)];
}

export function merkleTree() {
  const claims = Array.from({ length: 99 }, (_, i) => [hex(bytes(20, i)), `${i}`]);
  const tree = StandardMerkleTree.of(claims, ['address', 'uint256']);
  const proof = tree.getProof(7);
  return [tree.root, proof, tree.verify(7, proof), tree.getMultiProof([1, 50]).proof];
}
