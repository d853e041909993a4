/**
 * This library's hashes in the shape of noble's, versions 1 and 2. It does not import noble.
 *
 * @module keccak-sponge/noble
 */
import { wrongType } from '../../core/bytes/errors';
import { checkLength } from '../../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../../core/bytes/options';
import type { Bytes, Hash, Input, Xof } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';
import { oidOf } from './oids';
import { type NobleState, type NobleXofState, State } from './state';

/** noble's `CHash`. */
interface NobleHash {
  (data: Input): Bytes;
  readonly outputLen: number;
  readonly blockLen: number;
  readonly canXOF: boolean;
  /** The algorithm's identifier in DER. Keccak has none. */
  readonly oid?: Bytes;
  create(): NobleState;
}

/** noble's `CHashXOF`. `dkLen` is the length of the output in bytes. */
interface NobleXof extends NobleHash {
  (data: Input, options?: { readonly dkLen?: number }): Bytes;
  create(options?: { readonly dkLen?: number }): NobleXofState;
}

// noble's default lengths.
const XOF_LENGTHS = new Map([
  ['shake128', 16],
  ['shake256', 32],
]);

/** Gives `shake128` or `shake256` the shape of noble's, with its default lengths of 16 and 32 bytes. */
export function toNoble<X extends Xof>(xof: Exclude<X, Hash>): NobleXof;
/**
 * Gives a fixed-length hash the shape that noble's `hmac`, `hkdf`, `pbkdf2`, curves and signatures accept.
 *
 * @example
 * pbkdf2(toNoble(sha3_256), password, salt, { c: 600_000 });
 */
export function toNoble(hash: Hash): NobleHash;
export function toNoble(hash: Hash | Xof): NobleHash {
  refuseExtraOptions('toNoble', arguments, 1);
  const params = typeof hash === 'function' ? hash.params : undefined;
  const outputLen = params && (params.outputLength ?? XOF_LENGTHS.get(params.name));
  if (params === undefined || outputLen === undefined) {
    throw wrongType('toNoble', 'hash', 'a hash of fixed length, such as sha3_256, or SHAKE', hash);
  }
  const [blockLen, canXOF] = [params.rate, params.outputLength === undefined];
  const stateFor = (length: number): State =>
    new State(length, blockLen, canXOF, new BufferedSponge(hash.sponge()));
  const [call, create] = canXOF
    ? [
        callOfXof(hash as Xof, outputLen),
        (options?: unknown) => stateFor(lengthOf('create', options, outputLen)),
      ]
    : [callOfHash(hash as Hash), () => stateFor(outputLen)];
  return Object.freeze(Object.assign(call, { outputLen, blockLen, canXOF, create }, oidOf(params.name)));
}

function callOfHash(hash: Hash): (data: Input) => Bytes {
  return function call(data) {
    refuseExtraOptions('toNoble(hash)', arguments, 1);
    return hash(data);
  };
}

function callOfXof(xof: Xof, outputLen: number): (data: Input, options?: unknown) => Bytes {
  return function call(data, options) {
    refuseExtraOptions('toNoble(xof)', arguments, 2);
    return xof(data, lengthOf('toNoble(xof)', options, outputLen));
  };
}

function lengthOf(caller: string, options: unknown, byDefault: number): number {
  const { dkLen } = readOptions(caller, options, ['dkLen']);
  return dkLen === undefined ? byDefault : checkLength(caller, dkLen, 'dkLen');
}
