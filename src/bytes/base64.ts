import { refuseExtraOptions } from '../errors/options';
import { type SpongeError, spongeError, wrongType } from '../errors/sponge-error';
import { asciiText } from './ascii';
import { ByteArray, type Bytes, type BytesLike, checkBytes } from './input';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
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
        codes.push(k <= size ? DIGITS.charCodeAt((group >> (18 - 6 * k)) & 63) : EQUALS_SIGN);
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
  const digits = unpadded(text);
  const bytes = new ByteArray(Math.floor((digits.length * 3) / 4));
  let pending = 0;
  for (let i = 0, at = 0, pendingBits = 0; i < digits.length; i++) {
    pending = (pending << 6) | digitValue(digits.charCodeAt(i));
    pendingBits += 6;
    if (pendingBits >= 8) {
      pendingBits -= 8;
      bytes[at++] = pending >> pendingBits;
      pending &= (1 << pendingBits) - 1;
    }
  }
  if (pending !== 0) throw notBase64('stray bits in the last digit');
  return bytes;
}

function unpadded(text: string): string {
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const digits = text.slice(0, text.length - padding);
  const stray = digits.search(/[^\w+/-]/);
  if (stray >= 0) throw notBase64(`another character at index ${stray}`);
  if (/[+/]/.test(digits) && /[-_]/.test(digits)) throw notBase64('a mix of both alphabets');
  if (digits.length % 4 === 1 || (padding > 0 && text.length % 4 !== 0)) {
    throw notBase64(`${digits.length} digits and ${padding} padding characters`);
  }
  return digits;
}

function digitValue(code: number): number {
  if (code >= 97) return code - 97 + 26; // a to z
  if (code === 95 || code === 47) return 63; // _ and /
  if (code >= 65) return code - 65; // A to Z
  return code >= 48 ? code - 48 + 52 : 62; // 0 to 9, then + and -
}

function notBase64(got: string): SpongeError {
  return spongeError('FORMAT', 'fromBase64', `text must be base64, got ${got}`);
}
