// What Node's `Hash` takes. The errors have Node's classes and codes, but show no value, which may be a secret.
import { Buffer } from 'node:buffer';
import type { Settings } from '../../core/algorithms/catalogue';
import { spongeError, tagOf } from '../../core/bytes/errors';
import { readHex } from '../../core/bytes/hex';
import { checkBytes, type CheckedInput } from '../../core/bytes/input';
import { checkLength } from '../../core/bytes/numbers';
import { toWellFormed } from '../common/input';

const MAX_UINT32 = 0xffffffff;

// The options of Node's `Hash`, which include those of a `Transform`.
const NODE_OPTION =
  /^(outputLength|highWaterMark|objectMode|(readable|writable)(HighWaterMark|ObjectMode)?|encoding|defaultEncoding|decodeStrings|allowHalfOpen|autoDestroy|emitClose|captureRejections|signal|construct|read|writev?|transform|flush|final|destroy)$/;

/** The input of an `update`. Text in an unknown encoding is UTF-8. */
export function messageOf(data: unknown, encoding: unknown): CheckedInput {
  // `checkBytes` is slower than this once it has seen both classes, and updates of one byte then fall behind Node's.
  const isPlain =
    ArrayBuffer.isView(data) && (data.constructor === Uint8Array || data.constructor === Buffer);
  return isPlain && (data as Uint8Array).length > 0 ? (data as Uint8Array) : convert(data, encoding);
}

function convert(data: unknown, encoding: unknown): CheckedInput {
  if (ArrayBuffer.isView(data)) return checkBytes('update', 'data', data);
  if (typeof data !== 'string') {
    const expected = 'of type string or an instance of Buffer, TypedArray, or DataView';
    throw invalidType('"data" argument', expected, data);
  }
  if (encoding === 'utf8' || !isEncoding(encoding)) return toWellFormed(data);
  return encoding.toLowerCase() === 'hex' ? bytesOfHex(data, encoding) : Buffer.from(data, encoding);
}

function bytesOfHex(data: string, encoding: BufferEncoding): Uint8Array {
  if (data.length % 2 !== 0) {
    const message = `The argument 'encoding' is invalid for data of length ${data.length}. Received '${encoding}'`;
    throw nodeError(TypeError, 'ERR_INVALID_ARG_VALUE', message);
  }
  // Node stops at the first bad digit, so `'0x12'` is empty, and reads only the low byte of a character.
  const bytes = Buffer.from(data, 'hex');
  if (2 * bytes.length === Buffer.byteLength(data)) return bytes;
  bytes.fill(0);
  return readHex('update', 'data', data, 0);
}

/** Whether `name` is that of one of `Buffer`'s encodings. */
export function isEncoding(name: unknown): name is BufferEncoding {
  return typeof name === 'string' && Buffer.isEncoding(name);
}

/** The length of the output. If the hash has a `fixedLength`, the options may only repeat that. */
export function lengthOf(options: unknown, fixedLength: number | undefined, byDefault?: number): number {
  const length = outputLengthOf(options) ?? fixedLength ?? byDefault;
  if (length === undefined) {
    const problem = 'a sponge with an endless output needs an outputLength, got none';
    throw spongeError('OPTION', 'createHash', problem);
  }
  if (length === (fixedLength ?? length)) return checkLength('createHash', length, 'outputLength');
  const message = `not XOF or invalid length: outputLength must be ${fixedLength}, got ${length}`;
  throw nodeError(Error, 'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH', message);
}

function outputLengthOf(options: unknown): number | undefined {
  const length =
    typeof options === 'object' ? (options as { outputLength?: unknown })?.outputLength : undefined;
  if (length === undefined) return undefined;
  if (typeof length !== 'number')
    throw invalidType('"options.outputLength" property', 'of type number', length);
  if (length >>> 0 === length) return length >>> 0;
  const range = Number.isInteger(length) ? `>= 0 && <= ${MAX_UINT32}` : 'an integer';
  const message = `The value of "options.outputLength" is out of range. It must be ${range}. Received ${length}`;
  throw nodeError(RangeError, 'ERR_OUT_OF_RANGE', message);
}

/** The algorithm's own options, which `takes` names. An option that is neither one of those nor Node's is refused. */
export function settingsOf(options: unknown, takes: readonly string[] = []): Settings | undefined {
  let settings: Settings | undefined;
  if (typeof options !== 'object') return settings;
  for (const key in options) {
    const value: unknown = options[key as keyof object];
    if (value === undefined || NODE_OPTION.test(key)) continue;
    if (!takes.includes(key)) {
      throw spongeError('OPTION', 'createHash', `options must suit the hash, got the unused key "${key}"`);
    }
    settings = { ...settings, [key]: value };
  }
  return settings;
}

/** An error with one of Node's codes. */
export function nodeError(Class: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new Class(message), { code });
}

function invalidType(subject: string, expected: string, value: unknown): Error {
  const got =
    typeof value === 'object' && value !== null ? `an instance of ${tagOf(value)}` : `type ${typeof value}`;
  return nodeError(TypeError, 'ERR_INVALID_ARG_TYPE', `The ${subject} must be ${expected}. Received ${got}`);
}
