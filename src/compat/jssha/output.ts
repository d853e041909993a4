// From a digest to jssha's output formats. The messages of the plain `Error`s are jssha's.
import { binaryStringOf, toBase64 } from '../../core/bytes/base64';
import { toHex } from '../../core/bytes/hex';
import { checkInteger, MAX_OUTPUT } from '../../core/bytes/numbers';
import type { Unchecked } from './types';

/** A digest in any format. */
export type Output = string | Uint8Array | ArrayBuffer;

/** The checked options of `getHash` and `getHMAC`. */
export interface OutputOptions {
  readonly bits: number | undefined;
  readonly upper: boolean;
  readonly base64Pad: string;
}

type Writer = (digest: Uint8Array, options: OutputOptions) => Output;

const WRITERS = new Map<unknown, Writer>([
  ['HEX', (digest, { upper }) => (upper ? toHex(digest).toUpperCase() : toHex(digest))],
  ['B64', (digest, { base64Pad }) => toBase64(digest).replaceAll('=', () => base64Pad)],
  ['BYTES', binaryStringOf],
  ['ARRAYBUFFER', (digest) => digest.buffer as ArrayBuffer],
  ['UINT8ARRAY', (digest) => digest],
]);

/** Checks every option, whether or not the variant and format use it. */
export function readOutputOptions(options: unknown): OutputOptions {
  const { outputLen, shakeLen, outputUpper, b64Pad = '=' } = (options || {}) as Unchecked;
  const length = outputLen || shakeLen;
  const bits = length ? Number(length) : undefined;
  if (bits !== undefined && bits % 8 !== 0) throw new Error('Output length must be a multiple of 8');
  if (outputUpper && outputUpper !== true) throw new Error('Invalid outputUpper formatting option');
  if (typeof b64Pad !== 'string') throw new Error('Invalid b64Pad formatting option');
  return { bits, upper: outputUpper === true, base64Pad: b64Pad };
}

/** The length in bytes that a variable-length variant is asked for. */
export function requestedLength({ bits }: OutputOptions): number {
  if (bits === undefined) throw new Error('Output length must be specified in options');
  return checkInteger('jsSHA', 'outputLen', bits, 8, 8 * MAX_OUTPUT) / 8;
}

/** The writer of a format. */
export function writerOf(format: unknown): Writer {
  const writer = WRITERS.get(format);
  if (!writer) throw new Error('format must be HEX, B64, BYTES, ARRAYBUFFER, or UINT8ARRAY');
  return writer;
}
