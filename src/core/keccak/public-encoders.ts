// The encoders of SP 800-185 as users get them: each checks its arguments, and returns a new array.
import type { Bytes } from '../bytes/arrays';
import { spongeError, wrongType } from '../bytes/errors';
import { checkInput, type Input } from '../bytes/input';
import { checkInteger, MAX_OUTPUT, MAX_TOTAL } from '../bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { join, sizeOf } from '../bytes/pieces';
import * as encoders from './encoders';

/**
 * SP 800-185's `left_encode`: the number of bytes in `x`, then those bytes, most significant first.
 *
 * @param x - A safe integer, or a bigint below 2^2040.
 */
export function leftEncode(x: number | bigint): Bytes {
  refuseExtraOptions('leftEncode', arguments, 1);
  return encoders.leftEncodeUncached(checkNatural('leftEncode', x));
}

/**
 * SP 800-185's `right_encode`: the bytes of `x`, most significant first, then their number.
 *
 * @param x - A safe integer, or a bigint below 2^2040.
 */
export function rightEncode(x: number | bigint): Bytes {
  refuseExtraOptions('rightEncode', arguments, 1);
  return encoders.rightEncodeUncached(checkNatural('rightEncode', x));
}

/** SP 800-185's `encode_string`: the length of `data` in bits, by `leftEncode`, then `data`. */
export function encodeString(data: Input): Bytes {
  refuseExtraOptions('encodeString', arguments, 1);
  return join('encodeString', encoders.encodeString(checkInput('encodeString', 'data', data)));
}

/** SP 800-185's `bytepad`: `leftEncode(w)`, then `data`, then the fewest zeros that make a multiple of `w` bytes. */
export function bytepad(data: Input, w: number): Bytes {
  refuseExtraArguments('bytepad', arguments, 2);
  const message = checkInput('bytepad', 'data', data);
  const pieces = encoders.bytepad([message], checkInteger('bytepad', 'w', w, 1, MAX_OUTPUT));
  // The last piece is the zeros. There may be gigabytes of them, and a new array has them already.
  return join('bytepad', pieces.slice(0, -1), sizeOf(pieces));
}

function checkNatural(caller: string, x: unknown): number | bigint {
  if (typeof x === 'number') return checkInteger(caller, 'x', x, 0, MAX_TOTAL);
  if (typeof x !== 'bigint') throw wrongType(caller, 'x', 'a number or a bigint', x);
  if (BigInt.asUintN(2040, x) === x) return x;
  const got = x < 0 ? 'a negative bigint' : 'a larger bigint';
  throw spongeError('RANGE', caller, `x must be from 0 to 2^2040 - 1, got ${got}`);
}
