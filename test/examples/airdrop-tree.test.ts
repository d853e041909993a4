// test/integration/clients/ compares the whole tree with OpenZeppelin's own.
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import { runExample } from './run-example';

test('it prints the root that @openzeppelin/merkle-tree 1.0.8 gives, and a proof that it accepts', () => {
  const [[, root], words, verdict] = runExample('airdrop-tree').map((line) => line.split(' '));
  expect(root).toBe('0x6cea30950d1eed07e18ebd4ae64e88cb64b5347cbf4b5c6f8f6ac8f0c7c8a90a');
  const claim = [`0x${'1'.padStart(40, '0')}`, 10n ** 18n];
  const proof = words.filter((word) => word.startsWith('0x'));
  expect(StandardMerkleTree.verify(root, ['address', 'uint256'], claim, proof)).toBe(true);
  expect(verdict.at(-1)).toBe('true');
});
