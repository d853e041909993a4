// What `require` gets: every function of js-sha3, and no default export. All but SHA-3 have a second name.
import * as root from '../../index';
import { cshake, fixedHash, kmac, parallelhash, shake, tuplehash } from './methods';
import type { CshakeHash, Hash, KmacHash, ParallelHashMethod, ShakeHash, TupleHashMethod } from './types';

export type {
  CshakeHash,
  Hash,
  Hasher,
  KmacHash,
  Message,
  ParallelHash,
  ParallelHashMethod,
  ShakeHash,
  TupleHash,
  TupleHashMethod,
  TupleInput,
} from './types';

/** SHA3-224. */
export const sha3_224: Hash = /* @__PURE__ */ fixedHash(root.sha3_224);

/** SHA3-256. */
export const sha3_256: Hash = /* @__PURE__ */ fixedHash(root.sha3_256);

/** SHA3-384. */
export const sha3_384: Hash = /* @__PURE__ */ fixedHash(root.sha3_384);

/** SHA3-512. */
export const sha3_512: Hash = /* @__PURE__ */ fixedHash(root.sha3_512);

/** Keccak-224, as it was before FIPS 202. */
export const keccak224: Hash = /* @__PURE__ */ fixedHash(root.keccak224);

/** Keccak-256, as it was before FIPS 202. */
export const keccak256: Hash = /* @__PURE__ */ fixedHash(root.keccak256);

/** Keccak-384, as it was before FIPS 202. */
export const keccak384: Hash = /* @__PURE__ */ fixedHash(root.keccak384);

/** Keccak-512, as it was before FIPS 202. */
export const keccak512: Hash = /* @__PURE__ */ fixedHash(root.keccak512);

/** SHAKE128. The length of its output is in bits. */
export const shake128: ShakeHash = /* @__PURE__ */ shake(root.shake128);

/** SHAKE256. The length of its output is in bits. */
export const shake256: ShakeHash = /* @__PURE__ */ shake(root.shake256);

/** cSHAKE128. The length of its output is in bits. */
export const cshake128: CshakeHash = /* @__PURE__ */ cshake(root.cshake128);

/** cSHAKE256. The length of its output is in bits. */
export const cshake256: CshakeHash = /* @__PURE__ */ cshake(root.cshake256);

/** KMAC128. The length of its output is in bits. */
export const kmac128: KmacHash = /* @__PURE__ */ kmac(root.kmac128);

/** KMAC256. The length of its output is in bits. */
export const kmac256: KmacHash = /* @__PURE__ */ kmac(root.kmac256);

/** KMACXOF128. The length of its output is in bits. */
export const kmacxof128: KmacHash = /* @__PURE__ */ kmac(root.kmacxof128);

/** KMACXOF256. The length of its output is in bits. */
export const kmacxof256: KmacHash = /* @__PURE__ */ kmac(root.kmacxof256);

/** TupleHash128. The length of its output is in bits. */
export const tuplehash128: TupleHashMethod = /* @__PURE__ */ tuplehash(root.tuplehash128);

/** TupleHash256. The length of its output is in bits. */
export const tuplehash256: TupleHashMethod = /* @__PURE__ */ tuplehash(root.tuplehash256);

/** TupleHashXOF128. The length of its output is in bits. */
export const tuplehashxof128: TupleHashMethod = /* @__PURE__ */ tuplehash(root.tuplehashxof128);

/** TupleHashXOF256. The length of its output is in bits. */
export const tuplehashxof256: TupleHashMethod = /* @__PURE__ */ tuplehash(root.tuplehashxof256);

/** ParallelHash128. The length of its output is in bits. */
export const parallelhash128: ParallelHashMethod = /* @__PURE__ */ parallelhash(root.parallelhash128);

/** ParallelHash256. The length of its output is in bits. */
export const parallelhash256: ParallelHashMethod = /* @__PURE__ */ parallelhash(root.parallelhash256);

/** ParallelHashXOF128. The length of its output is in bits. */
export const parallelhashxof128: ParallelHashMethod = /* @__PURE__ */ parallelhash(root.parallelhashxof128);

/** ParallelHashXOF256. The length of its output is in bits. */
export const parallelhashxof256: ParallelHashMethod = /* @__PURE__ */ parallelhash(root.parallelhashxof256);

export {
  keccak224 as keccak_224,
  keccak256 as keccak_256,
  keccak384 as keccak_384,
  keccak512 as keccak_512,
  shake128 as shake_128,
  shake256 as shake_256,
  cshake128 as cshake_128,
  cshake256 as cshake_256,
  kmac128 as kmac_128,
  kmac256 as kmac_256,
  kmacxof128 as kmacxof_128,
  kmacxof256 as kmacxof_256,
  tuplehash128 as tuplehash_128,
  tuplehash256 as tuplehash_256,
  tuplehashxof128 as tuplehashxof_128,
  tuplehashxof256 as tuplehashxof_256,
  parallelhash128 as parallelhash_128,
  parallelhash256 as parallelhash_256,
  parallelhashxof128 as parallelhashxof_128,
  parallelhashxof256 as parallelhashxof_256,
};
