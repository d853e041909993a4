// The objects of the `sha3` package: three methods that share one hash, and so work detached.
import { Buffer } from 'buffer';
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError, wrongType } from '../../core/bytes/errors';
import { checkBytes, matchesSecretly } from '../../core/bytes/input';
import { checkInteger, checkLength } from '../../core/bytes/numbers';
import { cached } from '../../core/cache';
import { type Absorbing, keccakSponge } from '../../index';
import type { Hasher as Running } from '../hasher';
import { hasherOf } from '../hasher-of';
import { isUint8Array } from '../uint8array';

/** The options of `digest`. */
interface DigestOptions<Format = BufferEncoding> {
  format?: Format;
  /** Filled to its own length, in place of a new buffer of `size / 8` bytes. */
  buffer?: Buffer;
  /** The domain bits with the first padding bit above them. 0 means the algorithm's own. */
  padding?: number;
}

/** A hash in progress. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Code written for `sha3` says `SHA3<256>`.
export interface Hasher<_Size = number> {
  /** Takes more input. A string is UTF-8 unless `encoding` names another. */
  update(data: Uint8Array): this;
  update(data: string, encoding?: BufferEncoding): this;
  /** The hash of the input so far: a `Buffer` for `'binary'`, the default, or else a string. More input may follow. */
  digest(options?: 'binary' | DigestOptions<'binary'>): Buffer;
  digest(options: BufferEncoding | (DigestOptions & { format: BufferEncoding })): string;
  /** Forgets the input. */
  reset(): this;
}

/** Makes a {@link Hasher} of one of these sizes in bits, with or without `new`. */
export interface HasherConstructor<Size extends number, Default extends Size> {
  new <S extends Size = Default>(size?: S): Hasher<S>;
  (size?: Size): Hasher;
  readonly prototype: Hasher;
}

/** The constructor for Keccak with this default `padding`. */
export function hasherConstructor<Size extends number, Default extends Size>(
  sizes: readonly Size[],
  defaultSize: Default,
  padding: number,
): HasherConstructor<Size, Default> {
  function Hash(this: unknown, size: Size = defaultSize): Hasher {
    if (!sizes.includes(size)) throw new Error('Unsupported hash length');
    return addMethods(this instanceof Hash ? this : Object.create(Hash.prototype), size, padding);
  }
  return Hash as HasherConstructor<Size, Default>;
}

function addMethods(hasher: Hasher, size: number, defaultPadding: number): Hasher {
  let running = hasherOf(startAt(size));
  return Object.assign(hasher, {
    update(data: unknown, encoding?: BufferEncoding) {
      const bytes = checkBytes('absorb', 'data', bytesOf(data, encoding));
      running.absorb('absorb', bytes);
      return hasher;
    },
    digest: (options: BufferEncoding | DigestOptions = {}) =>
      outputOf(
        running,
        typeof options === 'string' ? { format: options } : options,
        size / 8,
        defaultPadding,
      ),
    reset() {
      const before = running;
      running = hasherOf(startAt(size));
      before.wipe();
      return hasher;
    },
  });
}

const starts = new Map<number, Absorbing>();

// The padding is chosen at digest time, so the sponge itself has no domain bits.
function startAt(size: number): Absorbing {
  return cached(starts, size, () => keccakSponge({ rate: 200 - size / 4 }));
}

function bytesOf(data: unknown, encoding: BufferEncoding | undefined): Uint8Array {
  if (typeof data !== 'string') {
    if (!isUint8Array(data)) throw new TypeError('Not a string or buffer');
    return data;
  }
  const bytes = Buffer.from(data, encoding);
  // Buffer stops at the first bad digit, so '0x12' would hash as empty.
  if (typeof encoding === 'string' && encoding.toLowerCase() === 'hex' && !isHex(data)) {
    throw spongeError('FORMAT', 'update', 'hex data must be pairs of hex digits, with no prefix');
  }
  return bytes;
}

function isHex(text: string): boolean {
  return text.length % 2 === 0 && !matchesSecretly(/[^0-9a-fA-F]/, text);
}

function outputOf(
  running: Running,
  options: DigestOptions,
  length: number,
  defaultPadding: number,
): Buffer | string {
  if (options === null) throw wrongType('digest', 'options', 'an encoding or an object', options);
  const output = options.buffer || Buffer.alloc(length);
  if (!isUint8Array(output)) throw wrongType('digest', 'buffer', 'a Buffer', output);
  const padding = checkInteger('digest', 'padding', options.padding || defaultPadding, 1, 0xff);
  const target = checkBytes('digest', 'buffer', output);
  const ended = running.copy();
  // The top bit of `padding` is the first bit of pad10*1, which `digest` adds.
  ended.absorbBits('digest', ByteArray.of(padding), 31 - Math.clz32(padding));
  ended.digest('digest', checkLength('digest', target.length), target);
  ended.wipe();
  const { format } = options;
  if (!format || format === 'binary') return output;
  return (Buffer.isBuffer(output) ? output : Buffer.from(output)).toString(format);
}
