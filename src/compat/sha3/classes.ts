import { type Hasher, type HasherConstructor, hasherConstructor } from './hasher';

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
