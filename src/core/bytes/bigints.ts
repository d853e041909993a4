// Bigints as bytes. None of this is constant time.
import { ByteArray } from './arrays';
import { spongeError, wrongType } from './errors';
import { toHex } from './hex';
import { zeroingAfter } from './secrets';

/** Returns `value` if it is a bigint of 1 or more, and throws otherwise. */
export function checkPositive(caller: string, name: string, value: unknown): bigint {
  if (typeof value !== 'bigint') throw wrongType(caller, name, 'a bigint', value);
  if (value < 1n) throw spongeError('RANGE', caller, `${name} must be 1 or more, got a smaller bigint`);
  return value;
}

/** The number of binary digits in a whole number. Zero has none. */
export function bitLengthOf(x: bigint): number {
  return x === 0n ? 0 : x.toString(2).length;
}

/** The whole number that `bytes` spell, low byte first. */
export function fromLittleEndian(bytes: Uint8Array): bigint {
  return BigInt(`0x0${zeroingAfter(new ByteArray(bytes).reverse(), toHex)}`);
}
