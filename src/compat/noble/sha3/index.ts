/**
 * Stands in for `@noble/hashes/sha3` of version 1, and `sha3.js` of version 2. It does not import noble.
 *
 * @module keccak-sponge/noble/sha3
 */
import * as root from '../../../index';
import { oidOf } from '../oids';
import { lengthOf, messageOf } from './arguments';
import { Keccak } from './keccak';

export { Keccak, keccakP } from './keccak';

/** The options of SHAKE. */
export type ShakeOpts = {
  /** The length of the output in bytes. */
  dkLen?: number;
};

interface Properties {
  outputLen: number;
  blockLen: number;
  canXOF: boolean;
  /** The algorithm's identifier in DER. Keccak has none. */
  oid?: root.Bytes;
}

/** noble's `CHash`. */
interface FixedHash extends Properties {
  (msg: Uint8Array | string): root.Bytes;
  create(): Keccak;
}

/** noble's `CHashXOF`. */
interface Shake extends Properties {
  (msg: Uint8Array | string, opts?: ShakeOpts): root.Bytes;
  create(opts?: ShakeOpts): Keccak;
}

/** `hash` as noble has it. One call goes straight to the library's own, and makes no `Keccak`. */
function fixedHash(hash: root.Hash): FixedHash {
  const { name, rate: blockLen, suffix, outputLength: outputLen } = hash.params;
  const call = (msg: Uint8Array | string): root.Bytes => hash(messageOf(name, msg));
  const create = (): Keccak => new Keccak(blockLen, suffix as number, outputLen);
  return Object.assign(call, { outputLen, blockLen, canXOF: false, create }, oidOf(name));
}

/** `xof` as noble has it, with an output of `outputLen` bytes unless the options say otherwise. */
function shake(xof: root.Xof, outputLen: number): Shake {
  const { name, rate: blockLen, suffix } = xof.params;
  function call(msg: Uint8Array | string, opts?: ShakeOpts): root.Bytes {
    const length = lengthOf(opts, outputLen);
    return xof(messageOf(name, msg), length);
  }
  const create = (opts?: ShakeOpts): Keccak =>
    new Keccak(blockLen, suffix as number, lengthOf(opts, outputLen), true);
  return Object.assign(call, { outputLen, blockLen, canXOF: true, create }, oidOf(name));
}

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
