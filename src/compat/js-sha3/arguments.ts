// What js-sha3 takes. The messages of the plain `Error`s are its own, and what it would misread gets one of ours.
import { spongeError, tagOf, wrongType } from '../../core/bytes/errors';
import { checkBytes, type CheckedInput, checkInput } from '../../core/bytes/input';
import { checkInteger, MAX_OUTPUT } from '../../core/bytes/numbers';
import { bytesOfList } from '../common/input';

/** The name that errors give. */
export const CALLER = 'js-sha3';

// js-sha3 counts bits in a signed 32-bit integer, and so takes no larger size.
const MAX_SIZE = 0x0fffffff;

/** A message, a key or a string of cSHAKE. The result may be a view of the caller's bytes. */
export function messageOf(value: unknown, name = 'message'): CheckedInput {
  if (typeof value === 'string') return checkInput(CALLER, name, value);
  if (Array.isArray(value)) return bytesOfList(CALLER, name, value);
  if (ArrayBuffer.isView(value)) {
    if ('length' in value) return bytesOfList(CALLER, name, value as Uint8Array);
    throw wrongType(CALLER, name, 'a string, an array or an ArrayBuffer', value);
  }
  if (value instanceof ArrayBuffer || tagOf(value) === 'ArrayBuffer') return checkBytes(CALLER, name, value);
  throw invalidInput();
}

/** js-sha3's error for an argument of the wrong type. */
export function invalidInput(): Error {
  return new Error('input is invalid type');
}

/** The whole bytes in `outputBits` of an endless output. With no number, js-sha3 gives every message the digest `''`. */
export function lengthOf(outputBits: unknown): number {
  return bitsOf(outputBits) >>> 3;
}

/** The same, for an algorithm that hashes its output length. There the bits past the last whole byte change the digest. */
export function hashedLengthOf(outputBits: unknown): number {
  const bits = bitsOf(outputBits);
  if (bits % 8 === 0) return bits / 8;
  throw spongeError('RANGE', CALLER, `outputBits must be a multiple of 8, got ${bits}`);
}

function bitsOf(value: unknown): number {
  const bits = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return checkInteger(CALLER, 'outputBits', bits, 0, MAX_OUTPUT);
}

/** Returns `value` if it is a number of bytes from `least` on, and otherwise throws js-sha3's `message`. */
export function sizeOf(value: unknown, least: number, message: string): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= MAX_SIZE) {
    return value as number;
  }
  throw new Error(message);
}
