import { refuseExtraOptions } from '../errors/options';
import { type SpongeError, spongeError, wrongType } from '../errors/sponge-error';
import { asciiText } from './ascii';
import { ByteArray, type Bytes, type BytesLike, checkBytes } from './input';

/** The standard alphabet. */
export const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const EQUALS_SIGN = 61;

/** Writes bytes as padded base64 in the standard alphabet (RFC 4648, section 4). */
export function toBase64(bytes: BytesLike): string {
  refuseExtraOptions('toBase64', arguments, 1);
  const source = checkBytes('toBase64', 'bytes', bytes);
  return asciiText(source.length, (start, end) => {
    const codes: number[] = [];
    for (let i = start; i < end; i += 3) {
      const size = Math.min(3, end - i);
      const group = (source[i] << 16) | (size > 1 ? source[i + 1] << 8 : 0) | (size > 2 ? source[i + 2] : 0);
      for (let k = 0; k < 4; k++) {
        codes.push(k <= size ? BASE64_DIGITS.charCodeAt((group >> (18 - 6 * k)) & 63) : EQUALS_SIGN);
      }
    }
    return codes;
  });
}

/**
 * Reads base64 in the standard or the URL alphabet, padded or not. Anything else throws `ERR_SPONGE_FORMAT`:
 * white space, a mix of the two alphabets, or stray bits in the last digit.
 */
export function fromBase64(text: string): Bytes {
  refuseExtraOptions('fromBase64', arguments, 1);
  if (typeof text !== 'string') throw wrongType('fromBase64', 'text', 'a string', text);
  // No regular expression: after a match, `RegExp.input` would show the text, which may be a key.
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const count = text.length - padding;
  const bytes = new ByteArray(Math.floor((count * 3) / 4));
  let pending = 0;
  for (let i = 0, at = 0, pendingBits = 0; i < count; i++) {
    const digit = digitValue(text.charCodeAt(i));
    if (digit < 0) throw notBase64(`another character at index ${i}`);
    pending = (pending << 6) | digit;
    pendingBits += 6;
    if (pendingBits >= 8) {
      pendingBits -= 8;
      bytes[at++] = pending >> pendingBits;
      pending &= (1 << pendingBits) - 1;
    }
  }
  if ((text.includes('+') || text.includes('/')) && (text.includes('-') || text.includes('_'))) {
    throw notBase64('a mix of both alphabets');
  }
  if (count % 4 === 1 || (padding > 0 && text.length % 4 !== 0)) {
    throw notBase64(`${count} digits and ${padding} padding characters`);
  }
  if (pending !== 0) throw notBase64('stray bits in the last digit');
  return bytes;
}

/** The value of a digit of either alphabet, or −1 for any other character. */
function digitValue(code: number): number {
  if (code >= 65 && code <= 90) return code - 65; // A to Z
  if (code >= 97 && code <= 122) return code - 97 + 26; // a to z
  if (code >= 48 && code <= 57) return code - 48 + 52; // 0 to 9
  if (code === 43 || code === 45) return 62; // + and -
  return code === 47 || code === 95 ? 63 : -1; // / and _
}

function notBase64(got: string): SpongeError {
  return spongeError('FORMAT', 'fromBase64', `text must be base64, got ${got}`);
}
