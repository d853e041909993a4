// Base64, by the platform's `btoa` and `atob`. Those work on "binary strings", which have one character for each byte.
import { ByteArray, type Bytes, subarrayOf } from './arrays';
import { spongeError, wrongType } from './errors';
import { type BytesLike, checkBytes } from './input';
import { refuseExtraOptions } from './options';

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

// Engines limit the number of arguments in one call.
const BYTES_A_CALL = 8192;

/** Writes bytes as padded base64 in the standard alphabet (RFC 4648, section 4). */
export function toBase64(bytes: BytesLike): string {
  refuseExtraOptions('toBase64', arguments, 1);
  return btoa(binaryStringOf(checkBytes('toBase64', 'bytes', bytes)));
}

/**
 * Reads base64 in the standard or the URL alphabet, padded or not. Anything else throws `ERR_SPONGE_FORMAT`:
 * white space, a mix of the two alphabets, or stray bits in the last digit.
 */
export function fromBase64(text: string): Bytes {
  refuseExtraOptions('fromBase64', arguments, 1);
  if (typeof text !== 'string') throw wrongType('fromBase64', 'text', 'a string', text);
  if ((text.includes('+') || text.includes('/')) && (text.includes('-') || text.includes('_'))) {
    throw notBase64('a mix of both alphabets');
  }
  const standard = text.replaceAll('-', '+').replaceAll('_', '/');
  const padded = text.endsWith('=') ? standard : standard.padEnd(4 * Math.ceil(text.length / 4), '=');
  let binary = '';
  try {
    binary = atob(padded);
  } catch {
    // The comparison below fails too, and names the fault.
  }
  // `atob` is lenient, so only the text that `btoa` would write is accepted.
  if (btoa(binary) !== padded) throw notBase64(faultOf(standard));
  return new ByteArray(binary.length).map((_, i) => binary.charCodeAt(i));
}

/** The string that has one character, from U+0000 to U+00FF, for each byte. */
export function binaryStringOf(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_A_CALL) {
    text += Reflect.apply(
      String.fromCharCode,
      null,
      subarrayOf(bytes, start, Math.min(BYTES_A_CALL, bytes.length - start)),
    );
  }
  return text;
}

/** What is wrong with `text`. It uses no regular expression, because `RegExp.input` would then show a key. */
function faultOf(text: string): string {
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const count = text.length - padding;
  for (let i = 0; i < count; i++)
    if (!BASE64_DIGITS.includes(text[i])) return `another character at index ${i}`;
  const isWrongLength = count % 4 === 1 || (padding > 0 && text.length % 4 !== 0);
  return isWrongLength ? `${count} digits and ${padding} padding characters` : 'stray bits in the last digit';
}

function notBase64(got: string): Error {
  return spongeError('FORMAT', 'fromBase64', `text must be base64, got ${got}`);
}
