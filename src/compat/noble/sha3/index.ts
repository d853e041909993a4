/**
 * Stands in for `@noble/hashes/sha3` of version 1, and `sha3.js` of version 2. It does not import noble.
 *
 * @module keccak-sponge/noble/sha3
 */
import * as root from '../../../index';
import { type FixedHash, fixedHash, type Shake, shake } from './hashes';

export type { ShakeOpts } from './hashes';
export { Keccak } from './keccak';
export { keccakP } from './permutation';

/** SHA3-224. */
export const sha3_224: FixedHash = /* @__PURE__ */ fixedHash(root.sha3_224);

/** SHA3-256. */
export const sha3_256: FixedHash = /* @__PURE__ */ fixedHash(root.sha3_256);

/** SHA3-384. */
export const sha3_384: FixedHash = /* @__PURE__ */ fixedHash(root.sha3_384);

/** SHA3-512. */
export const sha3_512: FixedHash = /* @__PURE__ */ fixedHash(root.sha3_512);

/** Keccak-224, as it was before FIPS 202. */
export const keccak_224: FixedHash = /* @__PURE__ */ fixedHash(root.keccak224);

/** Keccak-256, as it was before FIPS 202. */
export const keccak_256: FixedHash = /* @__PURE__ */ fixedHash(root.keccak256);

/** Keccak-384, as it was before FIPS 202. */
export const keccak_384: FixedHash = /* @__PURE__ */ fixedHash(root.keccak384);

/** Keccak-512, as it was before FIPS 202. */
export const keccak_512: FixedHash = /* @__PURE__ */ fixedHash(root.keccak512);

/** SHAKE128, of 16 bytes by default. */
export const shake128: Shake = /* @__PURE__ */ shake(root.shake128, 16);

/** SHAKE256, of 32 bytes by default. */
export const shake256: Shake = /* @__PURE__ */ shake(root.shake256, 32);

/** SHAKE128, of 32 bytes by default, as its `oid` implies. */
export const shake128_32: Shake = /* @__PURE__ */ shake(root.shake128, 32);

/** SHAKE256, of 64 bytes by default, as its `oid` implies. */
export const shake256_64: Shake = /* @__PURE__ */ shake(root.shake256, 64);
