// The encoders that algorithms are made of: SP 800-185, section 2.3, and RFC 9861, section 3.3. They check nothing, and
// copy no string. Their results may be shared, so none may be changed or returned to a user.
import { ByteArray, type Bytes } from '../bytes/arrays';
import type { CheckedInput } from '../bytes/input';
import { type Pieces, sizeOf } from '../bytes/pieces';
import { byteLengthOf } from '../bytes/utf8';
import { cachedBelow } from '../cache';

/** A whole number. As a `number`, it may be past 2^53 if it is exact there, as eight times a safe integer is. */
type Natural = number | bigint;

/** x₁ to xₙ: the digits of x in base 256, most significant first. Zero has one digit. */
function digitsOf(x: Natural): number[] {
  if (x < 256) return [Number(x)];
  // Division by 256 is exact for a double of any size.
  const [rest, last] = typeof x === 'number' ? [Math.floor(x / 256), x % 256] : [x / 256n, Number(x % 256n)];
  return [...digitsOf(rest), last];
}

/** left_encode(x) = n ‖ x₁ ‖ … ‖ xₙ. */
export function leftEncodeUncached(x: Natural): Bytes {
  const digits = digitsOf(x);
  return new ByteArray([digits.length, ...digits]);
}

/** right_encode(x) = x₁ ‖ … ‖ xₙ ‖ n. */
export function rightEncodeUncached(x: Natural): Bytes {
  const digits = digitsOf(x);
  return new ByteArray([...digits, digits.length]);
}

// The lengths of keys and digests, up to 1,024 bits, are encoded once.
const CACHED = 1025;

/** left_encode(x). */
export const leftEncode: (x: number) => Uint8Array = /* @__PURE__ */ cachedBelow(CACHED, leftEncodeUncached);

/** right_encode(x). */
export const rightEncode: (x: number) => Uint8Array = /* @__PURE__ */ cachedBelow(
  CACHED,
  rightEncodeUncached,
);

/** length_encode(x) is right_encode(x), except that zero has no digits. */
export function lengthEncode(x: number): Uint8Array {
  return x === 0 ? zeros(1) : rightEncode(x);
}

/** encode_string(S) = left_encode(len(S)) ‖ S, where len(S) is in bits. */
export function encodeString(S: CheckedInput): Pieces {
  return [leftEncode(8 * byteLengthOf(S)), S];
}

/** bytepad(X, w) = left_encode(w) ‖ X ‖ the fewest zeros that make a multiple of w bytes. */
export function bytepad(X: Pieces, w: number): Pieces {
  const prefix = leftEncode(w);
  return [prefix, ...X, zeros((w - ((prefix.length + sizeOf(X)) % w)) % w)];
}

const zeros = /* @__PURE__ */ cachedBelow(200, (length) => new ByteArray(length));
