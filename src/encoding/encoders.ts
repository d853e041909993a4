// The encoders of SP 800-185, section 2.3, and of RFC 9861, section 3.3. They copy no string, however long.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { followedBy, type Pieces, sizeOf } from '../bytes/pieces';
import { zeros } from '../bytes/slices';
import { byteLengthOf } from '../bytes/utf8';

/** A number may be past 2^53 if it is exact there, as eight times a safe integer is. */
type Natural = number | bigint;

/** left_encode(x) = n ‖ x₁ ‖ … ‖ xₙ. */
export function leftEncode(x: Natural): Bytes {
  const n = digitCount(x);
  const bytes = withDigits(new ByteArray(n + 1), 1, x, n);
  bytes[0] = n;
  return bytes;
}

/** right_encode(x) = x₁ ‖ … ‖ xₙ ‖ n. */
export function rightEncode(x: Natural, n = digitCount(x)): Bytes {
  const bytes = withDigits(new ByteArray(n + 1), 0, x, n);
  bytes[n] = n;
  return bytes;
}

/** length_encode(x) is right_encode(x), but that zero has no digits. */
export function lengthEncode(x: number): Bytes {
  return rightEncode(x, x === 0 ? 0 : digitCount(x));
}

/** encode_string(S) = left_encode(len(S)) ‖ S, where len(S) is in bits. */
export function encodeString(S: Message): Pieces {
  return [leftEncode(8 * byteLengthOf(S)), S];
}

/** bytepad(X, w) = left_encode(w) ‖ X ‖ the fewest zeros that make a multiple of w bytes. */
export function bytepad(X: Pieces, w: number): Pieces {
  const z = followedBy([leftEncode(w)], X);
  return followedBy(z, [zeros((w - (sizeOf(z) % w)) % w)]);
}

/** The smallest positive n for which 256ⁿ > x. */
function digitCount(x: Natural): number {
  let n = 1;
  for (let rest = x; rest >= 256; rest = withoutLastDigit(rest)) n++;
  return n;
}

/** Writes the `n` digits of `x` in base 256 from index `at`, most significant first. */
function withDigits(bytes: Bytes, at: number, x: Natural, n: number): Bytes {
  for (let i = at + n - 1, rest = x; i >= at; i--, rest = withoutLastDigit(rest)) {
    // A byte array keeps just the low eight bits of a number.
    bytes[i] = typeof rest === 'number' ? rest : Number(rest & 255n);
  }
  return bytes;
}

// Doubles divide exactly by 256, at any size.
function withoutLastDigit(x: Natural): Natural {
  return typeof x === 'number' ? Math.floor(x / 256) : x >> 8n;
}
