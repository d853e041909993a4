// From jssha's input formats to bytes. What jssha would hash as something else is refused.
import { tagOf, wrongType } from '../../core/bytes/errors';
import { checkBytes } from '../../core/bytes/input';
import { bytesOfList } from '../byte-list';
import { base64Bytes, binaryBytes, hexBytes, utf16Bytes, utf8Bytes } from './text';
import type { Unchecked } from './types';

/** Reads a value of one format. The result may be a view of the caller's bytes. */
export type Reader = (value: unknown) => Uint8Array;

const readUtf8: Reader = (value) => utf8Bytes(stringOf('TEXT', value));
const readUtf16be: Reader = (value) => utf16Bytes(stringOf('TEXT', value), 1);
const readUtf16le: Reader = (value) => utf16Bytes(stringOf('TEXT', value), 0);
const readBase64: Reader = (value) => base64Bytes(stringOf('B64', value));
const readBinary: Reader = (value) => binaryBytes(stringOf('BYTES', value));

/** The reader of a format. The encoding is checked even where the format has no use for it. */
export function readerOf(format: unknown, encoding: unknown): Reader {
  const readText = textReaderOf(encoding || 'UTF8');
  switch (format) {
    case 'TEXT':
      return readText;
    case 'HEX':
      return readHex;
    case 'B64':
      return readBase64;
    case 'BYTES':
      return readBinary;
    case 'ARRAYBUFFER':
      return readBuffer;
    case 'UINT8ARRAY':
      return readArray;
    default:
      throw new Error('format must be HEX, TEXT, B64, BYTES, ARRAYBUFFER, or UINT8ARRAY');
  }
}

/** Reads an option of the form `{ value, format, encoding }`. */
export function readFormatted(name: string, option: unknown): Uint8Array {
  const { value, format, encoding } = (option ?? {}) as Unchecked;
  if (value === undefined || !format) throw new Error(`${name} must include a value and format`);
  return readerOf(format, encoding)(value);
}

function textReaderOf(encoding: unknown): Reader {
  if (encoding === 'UTF8') return readUtf8;
  if (encoding === 'UTF16BE') return readUtf16be;
  if (encoding === 'UTF16LE') return readUtf16le;
  throw new Error('encoding must be UTF8, UTF16BE, or UTF16LE');
}

function stringOf(format: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (tagOf(value) === 'String') return String(value);
  throw wrongType('jsSHA', `${format} input`, 'a string', value);
}

function readHex(value: unknown): Uint8Array {
  // jssha says this of a number or an object too.
  if (value !== undefined && value !== null && (value as string).length % 2 !== 0) {
    throw new Error('String of HEX type must be in byte increments');
  }
  return hexBytes(stringOf('HEX', value));
}

function readBuffer(value: unknown): Uint8Array {
  const name = 'ARRAYBUFFER input';
  // In this format alone, jssha reads signed bytes as unsigned.
  if (isList(value))
    return isSigned(value) ? checkBytes('jsSHA', name, value) : bytesOfList('jsSHA', name, value);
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

function isSigned(list: object): boolean {
  return Symbol.toStringTag in list && list[Symbol.toStringTag] === 'Int8Array';
}
