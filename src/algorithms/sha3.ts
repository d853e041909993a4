// The hash functions of FIPS 202, section 6.1, and Keccak as it was before the standard added domain bits.
import { type Bytes, checkInput, type Input } from '../bytes/input';
import { refuseExtraOptions } from '../errors/options';
import { define, hashWith, startOf } from '../sponge/definition';
import type { Absorbing } from '../sponge/types';
import { algorithm, type Hash } from './algorithm';

const SHA3_SUFFIX = 0x06;
const NO_SUFFIX = 0x01;

function fixedHash(caller: string, name: string, bits: number, suffix: number): Hash {
  const definition = define(name, bits, suffix, 24, bits / 8);
  function hash(data: Input): Bytes {
    refuseExtraOptions(caller, arguments, 1);
    return hashWith(definition, checkInput(caller, 'data', data), bits / 8);
  }
  function sponge(): Absorbing {
    refuseExtraOptions(`${caller}.sponge`, arguments, 0);
    return startOf(definition);
  }
  return algorithm(hash, definition.params as Hash['params'], sponge);
}

/** SHA3-224 (FIPS 202): 28 bytes. */
export const sha3_224: Hash = /* @__PURE__ */ fixedHash('sha3_224', 'sha3-224', 224, SHA3_SUFFIX);

/** SHA3-256 (FIPS 202): 32 bytes. */
export const sha3_256: Hash = /* @__PURE__ */ fixedHash('sha3_256', 'sha3-256', 256, SHA3_SUFFIX);

/** SHA3-384 (FIPS 202): 48 bytes. */
export const sha3_384: Hash = /* @__PURE__ */ fixedHash('sha3_384', 'sha3-384', 384, SHA3_SUFFIX);

/** SHA3-512 (FIPS 202): 64 bytes. */
export const sha3_512: Hash = /* @__PURE__ */ fixedHash('sha3_512', 'sha3-512', 512, SHA3_SUFFIX);

/** Keccak-224 as it was before FIPS 202, which differs from SHA3-224: 28 bytes. */
export const keccak224: Hash = /* @__PURE__ */ fixedHash('keccak224', 'keccak-224', 224, NO_SUFFIX);

/**
 * Keccak-256, Ethereum's hash, which differs from SHA3-256: 32 bytes.
 *
 * A string is always text, so `'0x1234'` is six bytes here, unlike in ethers and viem. For the two bytes that it
 * spells, pass `fromHex('0x1234')`.
 */
export const keccak256: Hash = /* @__PURE__ */ fixedHash('keccak256', 'keccak-256', 256, NO_SUFFIX);

/** Keccak-384 as it was before FIPS 202, which differs from SHA3-384: 48 bytes. */
export const keccak384: Hash = /* @__PURE__ */ fixedHash('keccak384', 'keccak-384', 384, NO_SUFFIX);

/** Keccak-512 as it was before FIPS 202, which differs from SHA3-512: 64 bytes. */
export const keccak512: Hash = /* @__PURE__ */ fixedHash('keccak512', 'keccak-512', 512, NO_SUFFIX);
