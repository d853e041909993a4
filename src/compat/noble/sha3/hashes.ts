// noble's hash functions. One call goes straight to the library's own, and makes no `Keccak`.
import type { Bytes, Hash, Xof } from '../../../index';
import { oidOf } from '../oids';
import { lengthOf, messageOf } from './arguments';
import { Keccak } from './keccak';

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
  oid?: Bytes;
}

/** noble's `CHash`. */
export interface FixedHash extends Properties {
  (msg: Uint8Array | string): Bytes;
  create(): Keccak;
}

/** noble's `CHashXOF`. */
export interface Shake extends Properties {
  (msg: Uint8Array | string, opts?: ShakeOpts): Bytes;
  create(opts?: ShakeOpts): Keccak;
}

/** `hash` as noble has it. */
export function fixedHash(hash: Hash): FixedHash {
  const { name, rate: blockLen, suffix, outputLength: outputLen } = hash.params;
  const call = (msg: Uint8Array | string): Bytes => hash(messageOf(name, msg));
  const create = (): Keccak => new Keccak(blockLen, suffix as number, outputLen);
  return Object.assign(call, { outputLen, blockLen, canXOF: false, create }, oidOf(name));
}

/** `xof` as noble has it, with an output of `outputLen` bytes unless the options say otherwise. */
export function shake(xof: Xof, outputLen: number): Shake {
  const { name, rate: blockLen, suffix } = xof.params;
  function call(msg: Uint8Array | string, opts?: ShakeOpts): Bytes {
    const length = lengthOf(opts, outputLen);
    return xof(messageOf(name, msg), length);
  }
  const create = (opts?: ShakeOpts): Keccak =>
    new Keccak(blockLen, suffix as number, lengthOf(opts, outputLen), true);
  return Object.assign(call, { outputLen, blockLen, canXOF: true, create }, oidOf(name));
}
