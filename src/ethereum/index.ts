/**
 * Keccak-256 as ethers and viem have it: hex in, and hex out.
 *
 * @module keccak-sponge/ethereum
 */
import { spongeError, wrongType } from '../core/bytes/errors';
import { readHex } from '../core/bytes/hex';
import { checkBytes, checkInput } from '../core/bytes/input';
import { refuseExtraOptions } from '../core/bytes/options';
import { zeroingAfter } from '../core/bytes/secrets';
import { type BytesLike, keccak256 as hash, toHex } from '../index';

/** Hex with its prefix. */
export type Hex = `0x${string}`;

/**
 * Keccak-256 of some bytes, or of those that `0x` hex spells. Any other string throws `ERR_SPONGE_FORMAT`: for text,
 * use {@link id}.
 *
 * @example
 * const parent = keccak256(`0x${left.slice(2)}${right.slice(2)}`);
 */
export function keccak256(data: Hex | BytesLike): Hex {
  refuseExtraOptions('keccak256', arguments, 1);
  if (typeof data !== 'string') return hexOfHash(checkBytes('keccak256', 'data', data, '0x hex or bytes'));
  // Of `0X12`, ethers hashes one byte and viem four.
  if (!data.startsWith('0x')) {
    const got = 'a string with no 0x at its start (for text, use id)';
    throw spongeError('FORMAT', 'keccak256', `data must be hex, got ${got}`);
  }
  return zeroingAfter(readHex('keccak256', 'data', data, 2), hexOfHash);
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
  return `0x${toHex(hash(message))}`;
}
