// The input formats that are strings. The messages of the plain `Error`s are jssha's.
import { ByteArray } from '../../core/bytes/arrays';
import { BASE64_DIGITS } from '../../core/bytes/base64';
import { spongeError } from '../../core/bytes/errors';
import { fromHex } from '../../core/bytes/hex';
import { checkInput, matchesSecretly } from '../../core/bytes/input';
import { copyOf } from '../../core/bytes/utf8';

const BASE64_VALUES: Int8Array = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  BASE64_DIGITS.indexOf(String.fromCharCode(code)),
);

/** UTF-8. jssha would join a lone surrogate to the character after it, so that two texts collide. */
export function utf8Bytes(text: string): Uint8Array {
  return copyOf(checkInput('jsSHA', 'TEXT input', text));
}

/** UTF-16, with each unit's low byte at `lowAt`. */
export function utf16Bytes(text: string, lowAt: 0 | 1): Uint8Array {
  const bytes = new ByteArray(2 * text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes[2 * i + lowAt] = unit;
    bytes[2 * i + 1 - lowAt] = unit >> 8;
  }
  return bytes;
}

/** One byte for each character. */
export function binaryBytes(text: string): Uint8Array {
  const bytes = new ByteArray(text.length);
  let seen = 0;
  for (let i = 0; i < text.length; i++) seen |= bytes[i] = text.charCodeAt(i);
  if (seen > 0xff) throw spongeError('FORMAT', 'jsSHA', 'BYTES input must have no character above U+00FF');
  return bytes;
}

/** An even number of hex digits, with no prefix. */
export function hexBytes(text: string): Uint8Array {
  if (matchesSecretly(/[^0-9a-fA-F]/, text))
    throw new Error('String of HEX type contains invalid characters');
  return fromHex(text);
}

/** Base64 in the standard alphabet. Unlike `fromBase64`, it takes any amount of padding, and stray bits. */
export function base64Bytes(text: string): Uint8Array {
  if (matchesSecretly(/[^A-Za-z0-9+/=]/, text)) throw new Error('Invalid character in base-64 string');
  let count = text.length;
  while (text[count - 1] === '=') count--;
  if (text.slice(0, count).includes('=')) throw new Error("Invalid '=' found in base-64 string");
  if (count % 4 === 1) throw spongeError('FORMAT', 'jsSHA', 'B64 input must not end in a lone digit');
  const bytes = new ByteArray(Math.floor((3 * count) / 4));
  for (let i = 0, at = 0, bits = 0; i < count; i++) {
    bits = (bits << 6) | BASE64_VALUES[text.charCodeAt(i)];
    // The second, third and fourth digits of a group each complete a byte.
    if ((i & 3) !== 0) bytes[at++] = bits >> (6 - 2 * (i & 3));
  }
  return bytes;
}
