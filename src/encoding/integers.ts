// The encodings of integers: SP 800-185, section 2.3.1, and RFC 9861, section 3.3.
import { ByteArray, type Bytes } from '../bytes/input';

/** A number may be past 2^53 if it is exact there, as eight times a safe integer is. */
type Natural = number | bigint;

/** left_encode(x) = n ‖ x₁ ‖ … ‖ xₙ. */
export function leftEncode(x: Natural): Bytes {
  const digits = digitsOf(x);
  return new ByteArray([digits.length, ...digits]);
}

/** right_encode(x) = x₁ ‖ … ‖ xₙ ‖ n. */
export function rightEncode(x: Natural): Bytes {
  const digits = digitsOf(x);
  return new ByteArray([...digits, digits.length]);
}

/** length_encode(x) is right_encode(x), but that zero has no digits. */
export function lengthEncode(x: number): Bytes {
  return x === 0 ? new ByteArray([0]) : rightEncode(x);
}

/** x₁ to xₙ, in base 256, most significant first. Zero has one digit. */
function digitsOf(x: Natural): number[] {
  if (x < 256) return [Number(x)];
  // Doubles divide exactly by 256, at any size.
  const [rest, last] = typeof x === 'number' ? [Math.floor(x / 256), x % 256] : [x / 256n, Number(x % 256n)];
  return [...digitsOf(rest), last];
}
