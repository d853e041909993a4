/**
 * Keccak-256 as ethers and viem have it, and OpenZeppelin's Merkle tree: hex in, and hex out.
 *
 * @module keccak-sponge/ethereum
 */
import { wrongType } from '../core/bytes/errors';
import { checkInput } from '../core/bytes/input';
import { refuseExtraOptions } from '../core/bytes/options';
import { zeroingAfter } from '../core/bytes/secrets';
import { type BytesLike, keccak256 as hash } from '../index';
import { type Hex, hexOf, readData } from './hex';

export type { Hex };
export { type MerkleTree, merkleTree, verifyMerkleProof } from './merkle-tree';

/**
 * Keccak-256 of some bytes, or of those that `0x` hex spells. Any other string throws `ERR_SPONGE_FORMAT`: for text,
 * use {@link id}.
 *
 * @example
 * const parent = keccak256(`0x${left.slice(2)}${right.slice(2)}`);
 */
export function keccak256(data: Hex | BytesLike): Hex {
  refuseExtraOptions('keccak256', arguments, 1);
  const bytes = readData('keccak256', 'data', data, ' (for text, use id)');
  return typeof data === 'string' ? zeroingAfter(bytes, hexOfHash) : hexOfHash(bytes);
}

/**
 * Keccak-256 of text as UTF-8, even if that looks like hex.
 *
 * @example
 * const selector = id('transfer(address,uint256)').slice(0, 10);
 */
export function id(text: string): Hex {
  refuseExtraOptions('id', arguments, 1);
  if (typeof text !== 'string') throw wrongType('id', 'text', 'a string', text);
  return hexOfHash(checkInput('id', 'text', text));
}

function hexOfHash(message: string | Uint8Array): Hex {
  return hexOf(hash(message));
}
