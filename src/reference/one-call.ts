// Gives the standards' functions the signatures of the root entry: bytes in and out, and checked arguments.
import {
  type Input,
  readInput,
  readInteger,
  readItems,
  readLength,
  readOptionalInput,
  readOptions,
  refusal,
  refuseExtraArguments,
  refuseExtraOptions,
  wrongType,
} from './arguments';
import { type Bits, toBytes } from './bits';
import { HMAC } from './fips198';
import { type SHA3, SHAKE, type Strength } from './fips202';
import { expand_message_xof, MAX_DST_BYTES } from './rfc9380';
import { HopMAC, KT, TurboSHAKE } from './rfc9861';
import { cSHAKE, type KMACXOF, type ParallelHashXOF, type TupleHashXOF } from './sp800-185';
import { OneStepKDF } from './sp800-56c';

type Bytes = ReturnType<typeof toBytes>;
/** @inline */
type Customized = { readonly customization?: Input | undefined };
/** @inline */
type Named = Customized & { readonly functionName?: Input | undefined };
/** @inline */
type Blocked = Customized & { readonly blockSize: number };
/** @inline */
type Domain = { readonly domain?: number | undefined };
/** @inline */
type Salted = { readonly salt?: Input | undefined };
/** @inline */
type Tagged = { readonly dst: Input; readonly securityBits?: number | undefined };

/** @inline */
type Hash = (data: Input) => Bytes;
/** @inline */
type Xof = (data: Input, length: number) => Bytes;
/** @inline */
type XofWith<Options> = (data: Input, length: number, options?: Options) => Bytes;
/** @inline */
type Kmac = (key: Input, data: Input, length: number, options?: Customized) => Bytes;
/** @inline */
type Kdf = (secret: Input, info: Input, length: number, options?: Salted) => Bytes;
/** @inline */
type TupleHash = (items: Iterable<Input>, length: number, options?: Customized) => Bytes;
/** @inline */
type ParallelHash = (data: Input, length: number, options: Blocked) => Bytes;

/** What HMAC must know about each fixed-length hash. */
const HASHES = /* @__PURE__ */ new WeakMap<Hash, { H: (M: Bits) => Bits; blockBytes: number }>();

/** The functions that `expandMessageXof` takes. RawSHAKE has their type, but is not among them. */
const SHAKES = /* @__PURE__ */ new WeakMap<Xof, Strength>();

function customizationOf(name: string, options: Map<string, unknown>): Bits {
  return readOptionalInput(name, 'customization', options.get('customization'));
}

/** SHA-3 or legacy Keccak, with `d` bits of output. */
export function hash(name: string, F: typeof SHA3, d: number): Hash {
  const call: Hash = (data, ...extra) => {
    refuseExtraOptions(name, 1, extra);
    return toBytes(F(d, readInput(name, 'data', data)));
  };
  HASHES.set(call, { H: (M) => F(d, M), blockBytes: (1600 - 2 * d) / 8 });
  return call;
}

/** SHAKE or RawSHAKE. */
export function shake(name: string, F: typeof SHAKE, strength: Strength): Xof {
  const call: Xof = (data, length, ...extra) => {
    refuseExtraArguments(name, 2, extra);
    return toBytes(F(strength, readInput(name, 'data', data), readLength(name, length)));
  };
  if (F === SHAKE) SHAKES.set(call, strength);
  return call;
}

/** cSHAKE. */
export function cshake(name: string, strength: Strength): XofWith<Named> {
  return (data, length, options, ...extra) => {
    refuseExtraOptions(name, 3, extra);
    const given = readOptions(name, options, [data], 'functionName', 'customization');
    const N = readOptionalInput(name, 'functionName', given.get('functionName'));
    const S = customizationOf(name, given);
    return toBytes(cSHAKE(strength, readInput(name, 'data', data), readLength(name, length), N, S));
  };
}

/** KMAC or KMACXOF. */
export function kmac(name: string, F: typeof KMACXOF, strength: Strength): Kmac {
  return (key, data, length, options, ...extra) => {
    refuseExtraOptions(name, 4, extra);
    const S = customizationOf(name, readOptions(name, options, [key, data], 'customization'));
    const K = readInput(name, 'key', key);
    return toBytes(F(strength, K, readInput(name, 'data', data), readLength(name, length), S));
  };
}

/** TupleHash or TupleHashXOF. */
export function tuplehash(name: string, F: typeof TupleHashXOF, strength: Strength): TupleHash {
  return (items, length, options, ...extra) => {
    refuseExtraOptions(name, 3, extra);
    const S = customizationOf(
      name,
      readOptions(name, options, Array.isArray(items) ? items : [], 'customization'),
    );
    return toBytes(F(strength, readItems(name, items), readLength(name, length), S));
  };
}

/** ParallelHash or ParallelHashXOF. */
export function parallelhash(name: string, F: typeof ParallelHashXOF, strength: Strength): ParallelHash {
  return (data, length, options, ...extra) => {
    refuseExtraOptions(name, 3, extra);
    const given = readOptions(name, options, [data], 'blockSize', 'customization');
    const B = readInteger(name, 'blockSize', given.get('blockSize'), 1, Number.MAX_SAFE_INTEGER);
    const S = customizationOf(name, given);
    return toBytes(F(strength, readInput(name, 'data', data), B, readLength(name, length), S));
  };
}

/** TurboSHAKE. */
export function turboshake(name: string, strength: Strength): XofWith<Domain> {
  return (data, length, options, ...extra) => {
    refuseExtraOptions(name, 3, extra);
    const given = readOptions(name, options, [data], 'domain');
    const D = given.has('domain') ? readInteger(name, 'domain', given.get('domain'), 0x01, 0x7f) : 0x1f;
    return toBytes(TurboSHAKE(strength, readInput(name, 'data', data), D, readLength(name, length)));
  };
}

/** KangarooTwelve. */
export function kt(name: string, strength: Strength): XofWith<Customized> {
  return (data, length, options, ...extra) => {
    refuseExtraOptions(name, 3, extra);
    const C = customizationOf(name, readOptions(name, options, [data], 'customization'));
    return toBytes(KT(strength, readInput(name, 'data', data), C, readLength(name, length)));
  };
}

/** HopMAC. */
export function hopmac(name: string, strength: Strength): Kmac {
  return (key, data, length, options, ...extra) => {
    refuseExtraOptions(name, 4, extra);
    const C = customizationOf(name, readOptions(name, options, [key, data], 'customization'));
    const K = readInput(name, 'key', key);
    return toBytes(HopMAC(strength, K, readInput(name, 'data', data), C, readLength(name, length, 4)));
  };
}

/** One-step key derivation with KMAC. */
export function kdfKmac(name: string, strength: Strength): Kdf {
  return (secret, info, length, options, ...extra) => {
    refuseExtraOptions(name, 4, extra);
    const given = readOptions(name, options, [secret, info], 'salt');
    const salt = given.has('salt') ? readInput(name, 'salt', given.get('salt')) : undefined;
    const Z = readInput(name, 'secret', secret);
    if (Z.length === 0) throw refusal('RANGE', name, 'secret must have at least 1 byte, got 0');
    return toBytes(OneStepKDF(strength, Z, readInput(name, 'info', info), readLength(name, length, 1), salt));
  };
}

/** HMAC (FIPS 198-1), where `hash` is one of the reference model's own `sha3_*` and `keccak*`. */
export function hmac(hash: Hash, key: Input, data: Input): Bytes {
  refuseExtraOptions('hmac', 3, [...arguments].slice(3));
  const known = HASHES.get(hash);
  if (!known) throw wrongType('hmac', 'hash', 'a sha3_* or keccak* of keccak-sponge/reference', hash);
  const K = readInput('hmac', 'key', key);
  return toBytes(HMAC(known.H, known.blockBytes, K, readInput('hmac', 'data', data)));
}

/**
 * `expand_message_xof` (RFC 9380), where `xof` is the reference model's own `shake128` or `shake256`.
 * `securityBits` is needed, and only used, for a `dst` of over 255 bytes.
 */
export function expandMessageXof(xof: Xof, data: Input, length: number, options: Tagged): Bytes {
  const name = 'expandMessageXof';
  refuseExtraOptions(name, 4, [...arguments].slice(4));
  const strength = SHAKES.get(xof);
  if (!strength) throw wrongType(name, 'xof', 'shake128 or shake256 of keccak-sponge/reference', xof);
  const given = readOptions(name, options, [data], 'dst', 'securityBits');
  const DST = readInput(name, 'dst', given.get('dst'));
  if (DST.length === 0) throw refusal('RANGE', name, 'dst must have at least 1 byte, got 0');
  if (DST.length > 8 * MAX_DST_BYTES && !given.has('securityBits')) {
    throw wrongType(name, 'securityBits', `a number for a dst of over ${MAX_DST_BYTES} bytes`, undefined);
  }
  const k = given.has('securityBits')
    ? readInteger(name, 'securityBits', given.get('securityBits'), 128, strength)
    : strength;
  const msg = readInput(name, 'data', data);
  const len_in_bytes = readInteger(name, 'length', length, 0, 65535);
  return toBytes(expand_message_xof((M, d) => SHAKE(strength, M, d), k, msg, DST, len_in_bytes));
}
