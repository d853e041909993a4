// What Node's `Hash` takes.
import { Buffer } from 'node:buffer';
import type { Settings } from '../../core/algorithms/catalogue';
import { spongeError } from '../../core/bytes/errors';
import { readHex } from '../../core/bytes/hex';
import { checkBytes, type CheckedInput, isPlainBytes } from '../../core/bytes/input';
import { replacingSurrogates } from '../surrogates';
import { invalidType, nodeError } from './errors';

const MAX_UINT32 = 0xffffffff;

// The options of Node's `Hash`, which include those of a `Transform`.
const NODE_OPTION =
  /^(outputLength|highWaterMark|objectMode|(readable|writable)(HighWaterMark|ObjectMode)?|encoding|defaultEncoding|decodeStrings|allowHalfOpen|autoDestroy|emitClose|captureRejections|signal|construct|read|writev?|transform|flush|final|destroy)$/;

/** The input of an `update`. Text in an unknown encoding is UTF-8. */
export function messageOf(data: unknown, encoding: unknown): CheckedInput {
  return isPlainBytes(data) && data.length > 0 ? data : converted(data, encoding);
}

function converted(data: unknown, encoding: unknown): CheckedInput {
  if (ArrayBuffer.isView(data)) return checkBytes('update', 'data', data);
  if (typeof data !== 'string') {
    throw invalidType(
      '"data" argument',
      'of type string or an instance of Buffer, TypedArray, or DataView',
      data,
    );
  }
  if (encoding === 'utf8' || !isEncoding(encoding)) return replacingSurrogates(data);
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

/** The `outputLength` of some options, if they have one. */
export function outputLengthOf(options: unknown): number | undefined {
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

/** The settings among some options. Any other but Node's would be lost, and so is refused. */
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
