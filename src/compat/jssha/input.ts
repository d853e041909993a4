// From jssha's input formats to bytes. The plain `Error`s are jssha's, and what it would misread gets one of ours.
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError, tagOf, wrongType } from '../../core/bytes/errors';
import { fromHex } from '../../core/bytes/hex';
import { checkBytes, checkInput, matchesSecretly } from '../../core/bytes/input';
import { copyOf } from '../../core/bytes/utf8';
import { bytesOfList } from '../common/input';
import type { Unchecked } from './types';

/** Reads a value of one format. The result may be a view of the caller's bytes. */
export type Reader = (value: unknown) => Uint8Array;

const TEXT_READERS = new Map<unknown, Reader>([
  ['UTF8', readUtf8],
  ['UTF16BE', (value) => readUtf16(value, 1)],
  ['UTF16LE', (value) => readUtf16(value, 0)],
]);

const BINARY_READERS = new Map<unknown, Reader>([
  ['HEX', readHex],
  ['B64', readBase64],
  ['BYTES', readBinaryString],
  ['ARRAYBUFFER', readBuffer],
  ['UINT8ARRAY', readArray],
]);

/** The reader of a format. As in jssha, the encoding is checked even where the format has no use for it. */
export function readerOf(format: unknown, encoding: unknown): Reader {
  const readText = TEXT_READERS.get(encoding || 'UTF8');
  if (!readText) throw new Error('encoding must be UTF8, UTF16BE, or UTF16LE');
  const reader = format === 'TEXT' ? readText : BINARY_READERS.get(format);
  if (!reader) throw new Error('format must be HEX, TEXT, B64, BYTES, ARRAYBUFFER, or UINT8ARRAY');
  return reader;
}

/** Reads an option of the form `{ value, format, encoding }`. */
export function readFormatted(name: string, option: unknown): Uint8Array {
  const { value, format, encoding } = (option ?? {}) as Unchecked;
  if (value === undefined || !format) throw new Error(`${name} must include a value and format`);
  return readerOf(format, encoding)(value);
}

// jssha would join a lone surrogate to the character after it, so that two texts collide.
function readUtf8(value: unknown): Uint8Array {
  return copyOf(checkInput('jsSHA', 'TEXT input', stringOf('TEXT', value)));
}

function readUtf16(value: unknown, lowByteAt: 0 | 1): Uint8Array {
  const text = stringOf('TEXT', value);
  const bytes = new ByteArray(2 * text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes[2 * i + lowByteAt] = unit;
    bytes[2 * i + 1 - lowByteAt] = unit >> 8;
  }
  return bytes;
}

function readHex(value: unknown): Uint8Array {
  // jssha says this of a number or an object too.
  if (value !== undefined && value !== null && (value as string).length % 2 !== 0) {
    throw new Error('String of HEX type must be in byte increments');
  }
  const text = stringOf('HEX', value);
  if (matchesSecretly(/[^0-9a-fA-F]/, text))
    throw new Error('String of HEX type contains invalid characters');
  return fromHex(text);
}

// Unlike `fromBase64`, jssha takes any amount of padding, and stray bits in the last digit.
function readBase64(value: unknown): Uint8Array {
  const text = stringOf('B64', value);
  if (matchesSecretly(/[^A-Za-z0-9+/=]/, text)) throw new Error('Invalid character in base-64 string');
  if (matchesSecretly(/=[^=]/, text)) throw new Error("Invalid '=' found in base-64 string");
  const [digits] = text.split('=', 1);
  if (digits.length % 4 === 1) throw spongeError('FORMAT', 'jsSHA', 'B64 input must not end in a lone digit');
  return readBinaryString(atob(digits));
}

function readBinaryString(value: unknown): Uint8Array {
  const text = stringOf('BYTES', value);
  const bytes = new ByteArray(text.length);
  let seen = 0;
  for (let i = 0; i < text.length; i++) seen |= bytes[i] = text.charCodeAt(i);
  if (seen > 0xff) throw spongeError('FORMAT', 'jsSHA', 'BYTES input must have no character above U+00FF');
  return bytes;
}

function readBuffer(value: unknown): Uint8Array {
  const name = 'ARRAYBUFFER input';
  // In this format alone, jssha reads signed bytes as unsigned.
  if (isList(value)) return (tagOf(value) === 'Int8Array' ? checkBytes : bytesOfList)('jsSHA', name, value);
  if (ArrayBuffer.isView(value)) throw wrongType('jsSHA', name, 'an ArrayBuffer', value);
  return checkBytes('jsSHA', name, value, 'an ArrayBuffer');
}

function readArray(value: unknown): Uint8Array {
  if (!isList(value)) throw wrongType('jsSHA', 'UINT8ARRAY input', 'a Uint8Array', value);
  return bytesOfList('jsSHA', 'UINT8ARRAY input', value);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return (
    typeof value === 'object' && value !== null && Number.isInteger((value as ArrayLike<unknown>).length)
  );
}

function stringOf(format: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (tagOf(value) === 'String') return String(value);
  throw wrongType('jsSHA', `${format} input`, 'a string', value);
}
