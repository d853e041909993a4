import { ByteArray, type Bytes } from '../bytes/input';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';

/**
 * SP 800-185's `left_encode`: the number of bytes in `x`, then those bytes, most significant first.
 *
 * @param x - A safe integer, or a bigint below 2^2040.
 */
export function leftEncode(x: number | bigint): Bytes {
  refuseExtraOptions('leftEncode', arguments, 1);
  return leftOf(checkedDigits('leftEncode', x));
}

/**
 * SP 800-185's `right_encode`: the bytes of `x`, most significant first, then their number.
 *
 * @param x - A safe integer, or a bigint below 2^2040.
 */
export function rightEncode(x: number | bigint): Bytes {
  refuseExtraOptions('rightEncode', arguments, 1);
  return rightOf(checkedDigits('rightEncode', x));
}

/** `leftEncode(8 * length)`, which stays exact where the product is no longer a safe integer. */
export function leftEncodeBits(length: number): Bytes {
  return leftOf(digitsOf(8 * length));
}

/** `rightEncode(8 * length)`, which stays exact where the product is no longer a safe integer. */
export function rightEncodeBits(length: number): Bytes {
  return rightOf(digitsOf(8 * length));
}

/** RFC 9861's `length_encode`: as `rightEncode`, but zero has no bytes. */
export function lengthEncode(x: number): Bytes {
  return rightOf(x === 0 ? [] : digitsOf(x));
}

// Digits are in base 256, least significant first. Doubles divide exactly by 256, at any size.
function digitsOf(x: number): number[] {
  const digits = [x % 256];
  for (let rest = x; (rest = Math.floor(rest / 256)) > 0;) digits.push(rest % 256);
  return digits;
}

function checkedDigits(caller: string, x: unknown): number[] {
  if (typeof x === 'number') return digitsOf(checkInteger(caller, 'x', x, 0, MAX_TOTAL));
  if (typeof x !== 'bigint') throw wrongType(caller, 'x', 'a number or a bigint', x);
  if (BigInt.asUintN(2040, x) !== x) {
    const got = x < 0 ? 'a negative bigint' : 'a larger bigint';
    throw spongeError('RANGE', caller, `x must be from 0 to 2^2040 - 1, got ${got}`);
  }
  const digits = [Number(x & 255n)];
  for (let rest = x >> 8n; rest > 0n; rest >>= 8n) digits.push(Number(rest & 255n));
  return digits;
}

function leftOf(digits: readonly number[]): Bytes {
  const bytes = new ByteArray(digits.length + 1);
  bytes[0] = digits.length;
  for (let i = 0; i < digits.length; i++) bytes[digits.length - i] = digits[i];
  return bytes;
}

function rightOf(digits: readonly number[]): Bytes {
  const bytes = new ByteArray(digits.length + 1);
  for (let i = 0; i < digits.length; i++) bytes[digits.length - 1 - i] = digits[i];
  bytes[digits.length] = digits.length;
  return bytes;
}
