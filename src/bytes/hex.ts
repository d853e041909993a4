import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import { asciiText } from './ascii';
import { ByteArray, type Bytes, type BytesLike, checkBytes } from './input';

const DIGITS = '0123456789abcdef';

/** Writes bytes as lower-case hex, with no prefix. */
export function toHex(bytes: BytesLike): string {
  refuseExtraOptions('toHex', arguments, 1);
  const source = checkBytes('toHex', 'bytes', bytes);
  return asciiText(source.length, (start, end) => {
    const codes = new Array<number>(2 * (end - start));
    for (let i = start, at = 0; i < end; i++) {
      codes[at++] = DIGITS.charCodeAt(source[i] >> 4);
      codes[at++] = DIGITS.charCodeAt(source[i] & 15);
    }
    return codes;
  });
}

/** Reads hex of either case, with or without `0x`. Anything else throws `ERR_SPONGE_FORMAT`. */
export function fromHex(text: string): Bytes {
  refuseExtraOptions('fromHex', arguments, 1);
  if (typeof text !== 'string') throw wrongType('fromHex', 'text', 'a string', text);
  const digits = text.replace(/^0x/i, '');
  const stray = digits.search(/[^0-9a-fA-F]/);
  if (stray >= 0) {
    const index = stray + text.length - digits.length;
    throw spongeError(
      'FORMAT',
      'fromHex',
      `text must be hex digits, got another character at index ${index}`,
    );
  }
  if (digits.length % 2 !== 0) {
    throw spongeError('FORMAT', 'fromHex', `text must have an even number of digits, got ${digits.length}`);
  }
  const bytes = new ByteArray(digits.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = (digitValue(digits.charCodeAt(2 * i)) << 4) | digitValue(digits.charCodeAt(2 * i + 1));
  }
  return bytes;
}

// Letters of both cases have bit 6 set, and count from 1 in their low bits.
function digitValue(code: number): number {
  return (code & 15) + 9 * (code >> 6);
}
