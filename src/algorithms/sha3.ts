// The hash functions of FIPS 202, section 6.1, and Keccak as it was before the standard added domain bits.
import { type BarePlan, withOutputLength } from '../plan/plan';
import { KECCAK } from './keccak';
import { fixedHash } from './shells/plain';
import type { Hash } from './types';

/** SHA3-d(M) = KECCAK[2d](M ‖ 01, d). */
function SHA3(d: number): BarePlan {
  return withOutputLength(KECCAK(2 * d, 0x06), d / 8);
}

/** Keccak-d(M) = KECCAK[2d](M, d). */
function Keccak(d: number): BarePlan {
  return withOutputLength(KECCAK(2 * d, 0x01), d / 8);
}

/** SHA3-224 (FIPS 202): 28 bytes. */
export const sha3_224: Hash = /* @__PURE__ */ fixedHash('sha3_', 224, SHA3);

/** SHA3-256 (FIPS 202): 32 bytes. */
export const sha3_256: Hash = /* @__PURE__ */ fixedHash('sha3_', 256, SHA3);

/** SHA3-384 (FIPS 202): 48 bytes. */
export const sha3_384: Hash = /* @__PURE__ */ fixedHash('sha3_', 384, SHA3);

/** SHA3-512 (FIPS 202): 64 bytes. */
export const sha3_512: Hash = /* @__PURE__ */ fixedHash('sha3_', 512, SHA3);

/** Keccak-224 as it was before FIPS 202, which differs from SHA3-224: 28 bytes. */
export const keccak224: Hash = /* @__PURE__ */ fixedHash('keccak', 224, Keccak);

/**
 * Keccak-256, Ethereum's hash, which differs from SHA3-256: 32 bytes.
 *
 * A string is always text, so `'0x1234'` is six bytes here, unlike in ethers and viem. For the two bytes that it
 * spells, use the `keccak256` of `keccak-sponge/ethereum`, or pass `fromHex('0x1234')`.
 */
export const keccak256: Hash = /* @__PURE__ */ fixedHash('keccak', 256, Keccak);

/** Keccak-384 as it was before FIPS 202, which differs from SHA3-384: 48 bytes. */
export const keccak384: Hash = /* @__PURE__ */ fixedHash('keccak', 384, Keccak);

/** Keccak-512 as it was before FIPS 202, which differs from SHA3-512: 64 bytes. */
export const keccak512: Hash = /* @__PURE__ */ fixedHash('keccak', 512, Keccak);
