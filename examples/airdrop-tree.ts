// An airdrop: one root for the contract, which checks each claim with OpenZeppelin's `MerkleProof`.
import { merkleTree, verifyMerkleProof } from 'keccak-sponge/ethereum';

/** An address, and the amount that it may claim. */
export type Claim = readonly [address: string, amount: bigint];

/** `abi.encode(address, amount)`. For other types, use viem's `encodeAbiParameters` or ethers' `AbiCoder`. */
export function encodeClaim([address, amount]: Claim): string {
  if (!/^0x[0-9a-fA-F]{40}$/.test(address) || BigInt.asUintN(256, amount) !== amount) {
    throw new RangeError(`a claim must be an address and a uint256, got ${address} and ${amount}`);
  }
  return `0x${address.slice(2).padStart(64, '0')}${amount.toString(16).padStart(64, '0')}`;
}

/** 100,000 made-up claims: the address 1 gets one token, the address 2 gets two, and so on. */
export const CLAIMS: readonly Claim[] = Array.from({ length: 100_000 }, (_, index) => [
  `0x${(index + 1).toString(16).padStart(40, '0')}`,
  BigInt(index + 1) * 10n ** 18n,
]);

const leaves = CLAIMS.map(encodeClaim);
const { root, proof } = merkleTree(leaves);
console.log(`root ${root}`);
console.log(`proof of the first claim ${proof(0).join(' ')}`);
console.log(`it verifies: ${verifyMerkleProof(root, leaves[0], proof(0))}`);
