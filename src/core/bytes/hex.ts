// Hex is written by hand because most digests end as hex, where a library's encoder would take as long as the hash.
import { ByteArray, type Bytes } from './arrays';
import { type SpongeError, spongeError, wrongType } from './errors';
import { hexOf32 } from './generated/hex';
import { type BytesLike, checkBytes } from './input';
import { refuseExtraOptions } from './options';

const DIGIT_CODES: Uint8Array = /* @__PURE__ */ ByteArray.from('0123456789abcdef', (digit) =>
  digit.charCodeAt(0),
);

// The digits of this many bytes fit in the arguments of one call.
const BYTES_A_CALL = 4096;

/** Writes bytes as lower-case hex, with no prefix. */
export function toHex(bytes: BytesLike): string {
  refuseExtraOptions('toHex', arguments, 1);
  const source = checkBytes('toHex', 'bytes', bytes);
  return source.length === 32 ? hexOf32(source, DIGIT_CODES) : hexOfAnyLength(source);
}

function hexOfAnyLength(source: Uint8Array): string {
  let text = '';
  for (let start = 0; start < source.length; start += BYTES_A_CALL) {
    const codes = new Array<number>(2 * Math.min(source.length - start, BYTES_A_CALL));
    for (let i = start, at = 0; at < codes.length; i++) {
      codes[at++] = DIGIT_CODES[source[i] >> 4];
      codes[at++] = DIGIT_CODES[source[i] & 15];
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** Reads hex of either case, with or without `0x`. Anything else throws `ERR_SPONGE_FORMAT`. */
export function fromHex(text: string): Bytes {
  refuseExtraOptions('fromHex', arguments, 1);
  if (typeof text !== 'string') throw wrongType('fromHex', 'text', 'a string', text);
  return readHex('fromHex', 'text', text, text.slice(0, 2).toLowerCase() === '0x' ? 2 : 0);
}

/** Reads the digits of the argument `name`, from index `start` on. */
export function readHex(caller: string, name: string, text: string, start: number): Bytes {
  const count = text.length - start;
  const bytes = new ByteArray(count >> 1);
  for (let i = 0, high = 0; i < count; i++) {
    const digit = digitValue(text.charCodeAt(start + i));
    if (digit < 0) throw notHex(caller, name, `another character at index ${start + i}`);
    if (i % 2 === 0) high = digit;
    else bytes[i >> 1] = (high << 4) | digit;
  }
  if (count % 2 !== 0) throw notHex(caller, name, `an odd number of digits, ${count}`);
  return bytes;
}

/** The value of a digit, or −1 for any other character. */
function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48; // 0 to 9
  const lowerCase = code | 32;
  return lowerCase >= 97 && lowerCase <= 102 ? lowerCase - 97 + 10 : -1; // a to f
}

function notHex(caller: string, name: string, got: string): SpongeError {
  return spongeError('FORMAT', caller, `${name} must be hex, got ${got}`);
}
