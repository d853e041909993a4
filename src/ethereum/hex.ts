// Ethereum's form of data: bytes, or hex after `0x`.
import { spongeError } from '../core/bytes/errors';
import { readHex } from '../core/bytes/hex';
import { type BytesLike, checkBytes, isBytesLike, matchesSecretly } from '../core/bytes/input';
import { toHex } from '../index';

/** Hex with its prefix. */
export type Hex = `0x${string}`;

/** Writes bytes as `0x` hex. */
export function hexOf(bytes: Uint8Array): Hex {
  return `0x${toHex(bytes)}`;
}

/** Whether `value` is bytes, or whole bytes of `0x` hex. */
export function isData(value: unknown): value is Hex | BytesLike {
  if (typeof value !== 'string') return isBytesLike(value);
  return value.length % 2 === 0 && matchesSecretly(/^0x[\da-fA-F]*$/, value);
}

/** The bytes of the argument `name`. `hint` ends the error for a string with no `0x`. */
export function readData(caller: string, name: string, data: unknown, hint = ''): Uint8Array {
  if (typeof data !== 'string') return checkBytes(caller, name, data, '0x hex or bytes');
  // Of `0X12`, ethers hashes one byte and viem four.
  if (data.startsWith('0x')) return readHex(caller, name, data, 2);
  throw spongeError('FORMAT', caller, `${name} must be hex, got a string with no 0x at its start${hint}`);
}
