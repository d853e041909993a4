// The classes of the `sha3` package. As there, an object's three methods are closures, and so work without `this`.
import { Buffer } from 'buffer';
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError, wrongType } from '../../core/bytes/errors';
import { matchesSecretly } from '../../core/bytes/input';
import { checkInteger } from '../../core/bytes/numbers';
import { digestInto } from '../../in-place';
import { absorb, absorbBits, type Absorbing, keccakSponge, wipe } from '../../index';
import { isUint8Array } from '../common/input';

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
interface HasherConstructor<Size extends number, Default extends Size> {
  new <S extends Size = Default>(size?: S): Hasher<S>;
  (size?: Size): Hasher;
  readonly prototype: Hasher;
}

/** The sizes of SHA-3 and Keccak, in bits. */
export type Size = 224 | 256 | 384 | 512;

/** What `import sha3 from 'sha3'` gives is the class in a bundler, and the whole module in Node. This is both. */
interface Sha3Constructor extends HasherConstructor<Size, 512> {
  SHA3: Sha3Constructor;
  Keccak: typeof Keccak;
  SHA3Hash: typeof Keccak;
  SHAKE: typeof SHAKE;
  default: Sha3Constructor;
}

const SIZES = [224, 256, 384, 512] as const;

/** Keccak as it was before FIPS 202, as Ethereum uses it. The default size is 512. */
export const Keccak: HasherConstructor<Size, 512> = hasherConstructor(SIZES, 512, 0x01);
export type Keccak<S extends Size = 512> = Hasher<S>;

/** The old name of {@link Keccak}. It is not SHA-3. */
export const SHA3Hash: typeof Keccak = Keccak;

/** SHAKE128 or SHAKE256, the default. For more than `size / 8` bytes, give `digest` a `buffer`. */
export const SHAKE: HasherConstructor<128 | 256, 256> = hasherConstructor([128, 256], 256, 0x1f);
export type SHAKE<S extends 128 | 256 = 256> = Hasher<S>;

/**
 * SHA-3 (FIPS 202). The default size is 512.
 *
 * @example
 * new SHA3(256).update('abc').digest('hex');
 */
export const SHA3 = hasherConstructor(SIZES, 512, 0x06) as Sha3Constructor;
export type SHA3<S extends Size = 512> = Hasher<S>;

Object.assign(SHA3, { SHA3, Keccak, SHA3Hash, SHAKE, default: SHA3 });

/** The constructor for Keccak with this default `padding`. */
function hasherConstructor<Size extends number, Default extends Size>(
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

function addMethods(hasher: Hasher, size: number, padding: number): Hasher {
  // `digest` chooses the padding, so the sponge itself has no domain bits.
  const start = (): Absorbing => keccakSponge({ rate: 200 - size / 4 });
  let sponge = start();
  function replaceSponge(next: Absorbing): Hasher {
    const previous = sponge;
    sponge = next;
    wipe(previous);
    return hasher;
  }
  return Object.assign(hasher, {
    update: (data: unknown, encoding?: BufferEncoding) =>
      replaceSponge(absorb(sponge, bytesOf(data, encoding))),
    digest: (options: BufferEncoding | DigestOptions = {}) =>
      outputOf(sponge, typeof options === 'string' ? { format: options } : options, size / 8, padding),
    reset: () => replaceSponge(start()),
  });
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
  sponge: Absorbing,
  options: DigestOptions,
  length: number,
  defaultPadding: number,
): Buffer | string {
  if (options === null) throw wrongType('digest', 'options', 'an encoding or an object', options);
  const output = options.buffer || Buffer.alloc(length);
  if (!isUint8Array(output)) throw wrongType('digest', 'buffer', 'a Buffer', output);
  const padding = checkInteger('digest', 'padding', options.padding || defaultPadding, 1, 0xff);
  // The top bit of `padding` is the first bit of pad10*1, which `digestInto` adds.
  const withDomain = absorbBits(sponge, ByteArray.of(padding), 31 - Math.clz32(padding));
  digestInto(withDomain, output);
  wipe(withDomain);
  const { format } = options;
  if (!format || format === 'binary') return output;
  return (Buffer.isBuffer(output) ? output : Buffer.from(output)).toString(format);
}
