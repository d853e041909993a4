/**
 * The standards as code to be read beside them: bit strings, derived constants, no speed, and nothing shared
 * with the rest of the library. It is for tests, and is not constant time.
 *
 * @module keccak-sponge/reference
 */
import { LegacyKeccak, RawSHAKE, SHA3, SHAKE } from './fips202';
import {
  cshake,
  hash,
  hopmac,
  kdfKmac,
  kmac,
  kt,
  parallelhash,
  shake,
  tuplehash,
  turboshake,
} from './one-call';
import { KMAC, KMACXOF, ParallelHash, ParallelHashXOF, TupleHash, TupleHashXOF } from './sp800-185';

export { merkle } from './merkle';
export { encodeValue, expandMessageXof, hmac, keccakP } from './one-call';
export { merlin, strobe } from './protocols';

/** SHA3-224 (FIPS 202). */
export const sha3_224 = /* @__PURE__ */ hash(SHA3, 224);
/** SHA3-256 (FIPS 202). */
export const sha3_256 = /* @__PURE__ */ hash(SHA3, 256);
/** SHA3-384 (FIPS 202). */
export const sha3_384 = /* @__PURE__ */ hash(SHA3, 384);
/** SHA3-512 (FIPS 202). */
export const sha3_512 = /* @__PURE__ */ hash(SHA3, 512);

/** Keccak-224 as it was before FIPS 202. */
export const keccak224 = /* @__PURE__ */ hash(LegacyKeccak, 224);
/** Keccak-256 as it was before FIPS 202. `'0x…'` is text here, not hex. */
export const keccak256 = /* @__PURE__ */ hash(LegacyKeccak, 256);
/** Keccak-384 as it was before FIPS 202. */
export const keccak384 = /* @__PURE__ */ hash(LegacyKeccak, 384);
/** Keccak-512 as it was before FIPS 202. */
export const keccak512 = /* @__PURE__ */ hash(LegacyKeccak, 512);

/** SHAKE128 (FIPS 202). */
export const shake128 = /* @__PURE__ */ shake(SHAKE, 128);
/** SHAKE256 (FIPS 202). */
export const shake256 = /* @__PURE__ */ shake(SHAKE, 256);

/** RawSHAKE128 (FIPS 202). */
export const rawshake128 = /* @__PURE__ */ shake(RawSHAKE, 128);
/** RawSHAKE256 (FIPS 202). */
export const rawshake256 = /* @__PURE__ */ shake(RawSHAKE, 256);

/** cSHAKE128 (SP 800-185). */
export const cshake128 = /* @__PURE__ */ cshake(128);
/** cSHAKE256 (SP 800-185). */
export const cshake256 = /* @__PURE__ */ cshake(256);

/** KMAC128 (SP 800-185). */
export const kmac128 = /* @__PURE__ */ kmac(KMAC, 128);
/** KMAC256 (SP 800-185). */
export const kmac256 = /* @__PURE__ */ kmac(KMAC, 256);

/** KMACXOF128 (SP 800-185). */
export const kmacxof128 = /* @__PURE__ */ kmac(KMACXOF, 128);
/** KMACXOF256 (SP 800-185). */
export const kmacxof256 = /* @__PURE__ */ kmac(KMACXOF, 256);

/** TupleHash128 (SP 800-185). */
export const tuplehash128 = /* @__PURE__ */ tuplehash(TupleHash, 128);
/** TupleHash256 (SP 800-185). */
export const tuplehash256 = /* @__PURE__ */ tuplehash(TupleHash, 256);

/** TupleHashXOF128 (SP 800-185). */
export const tuplehashxof128 = /* @__PURE__ */ tuplehash(TupleHashXOF, 128);
/** TupleHashXOF256 (SP 800-185). */
export const tuplehashxof256 = /* @__PURE__ */ tuplehash(TupleHashXOF, 256);

/** ParallelHash128 (SP 800-185). */
export const parallelhash128 = /* @__PURE__ */ parallelhash(ParallelHash, 128);
/** ParallelHash256 (SP 800-185). */
export const parallelhash256 = /* @__PURE__ */ parallelhash(ParallelHash, 256);

/** ParallelHashXOF128 (SP 800-185). */
export const parallelhashxof128 = /* @__PURE__ */ parallelhash(ParallelHashXOF, 128);
/** ParallelHashXOF256 (SP 800-185). */
export const parallelhashxof256 = /* @__PURE__ */ parallelhash(ParallelHashXOF, 256);

/** TurboSHAKE128 (RFC 9861). */
export const turboshake128 = /* @__PURE__ */ turboshake(128);
/** TurboSHAKE256 (RFC 9861). */
export const turboshake256 = /* @__PURE__ */ turboshake(256);

/** KT128 (RFC 9861). */
export const kt128 = /* @__PURE__ */ kt(128);
/** KT256 (RFC 9861). */
export const kt256 = /* @__PURE__ */ kt(256);

/** HopMAC128 (RFC 9861). */
export const hopmac128 = /* @__PURE__ */ hopmac(128);
/** HopMAC256 (RFC 9861). */
export const hopmac256 = /* @__PURE__ */ hopmac(256);

/** One-step key derivation with KMAC128 (SP 800-56C). No `salt` means the default, not an empty one. */
export const kdfKmac128 = /* @__PURE__ */ kdfKmac(128);
/** One-step key derivation with KMAC256 (SP 800-56C). No `salt` means the default, not an empty one. */
export const kdfKmac256 = /* @__PURE__ */ kdfKmac(256);
