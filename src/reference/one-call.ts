// Gives the standards' functions the signatures of the root entry, with bytes in and out. Each reads its
// inputs before its options, so that a getter among the options cannot change them.
import {
  check,
  type Input,
  isList,
  readChoice,
  readInput,
  readInteger,
  readLength,
  readOptions,
  refusingExtras,
} from './arguments';
import { type Bits, toBytes } from './bits';
import { HMAC } from './fips198';
import { type SHA3, SHAKE, type Strength } from './fips202';
import { fullRounds, KeccakP } from './permutation';
import { item } from './rfc8949';
import { expand_message_xof, MAX_DST_BYTES } from './rfc9380';
import { HopMAC, KT, TurboSHAKE } from './rfc9861';
import { cSHAKE, type KMACXOF, type ParallelHashXOF, type TupleHashXOF } from './sp800-185';
import { OneStepKDF } from './sp800-56c';
import { fromBitString, fromLanes, toBitString, toLanes } from './state-array';

type Bytes = ReturnType<typeof toBytes>;
type Plane = readonly [bigint, bigint, bigint, bigint, bigint];
type KeccakState = readonly [...Plane, ...Plane, ...Plane, ...Plane, ...Plane];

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

/** @inline */
type Permutation = (state: readonly bigint[], rounds?: number, width?: number) => KeccakState;

/** What HMAC must know about each fixed-length hash. */
const HASHES = /* @__PURE__ */ new WeakMap<Hash, { H: (M: Bits) => Bits; blockBytes: number }>();

/** The functions that `expandMessageXof` takes. RawSHAKE has their type, but is not among them. */
const SHAKES = /* @__PURE__ */ new WeakMap<Xof, Strength>();

function readCustomization(options: Customized | undefined): Bits {
  const { customization = '' } = readOptions(options, 'customization');
  return readInput('customization', customization);
}

/** SHA-3 or legacy Keccak, with `d` bits of output. */
export function hash(F: typeof SHA3, d: number): Hash {
  const call: Hash = refusingExtras((data) => toBytes(F(d, readInput('data', data))));
  HASHES.set(call, { H: (M) => F(d, M), blockBytes: (1600 - 2 * d) / 8 });
  return call;
}

/** SHAKE or RawSHAKE. */
export function shake(F: typeof SHAKE, strength: Strength): Xof {
  const call: Xof = refusingExtras((data, length) =>
    toBytes(F(strength, readInput('data', data), readLength(length))),
  );
  if (F === SHAKE) SHAKES.set(call, strength);
  return call;
}

/** cSHAKE. */
export function cshake(strength: Strength): XofWith<Named> {
  return refusingExtras((data, length, options?) => {
    const X = readInput('data', data);
    const { functionName = '', customization = '' } = readOptions(options, 'functionName', 'customization');
    const [N, S] = [readInput('functionName', functionName), readInput('customization', customization)];
    return toBytes(cSHAKE(strength, X, readLength(length), N, S));
  });
}

/** KMAC or KMACXOF. */
export function kmac(F: typeof KMACXOF, strength: Strength): Kmac {
  return refusingExtras((key, data, length, options?) => {
    const [K, X] = [readInput('key', key), readInput('data', data)];
    return toBytes(F(strength, K, X, readLength(length), readCustomization(options)));
  });
}

/** TupleHash or TupleHashXOF. */
export function tuplehash(F: typeof TupleHashXOF, strength: Strength): TupleHash {
  return refusingExtras((items, length, options?) => {
    check(isList(items), 'INPUT', 'items must be an iterable of inputs');
    const X = Array.from(items, (item) => readInput('each item', item));
    return toBytes(F(strength, X, readLength(length), readCustomization(options)));
  });
}

/** ParallelHash or ParallelHashXOF. */
export function parallelhash(F: typeof ParallelHashXOF, strength: Strength): ParallelHash {
  return refusingExtras((data, length, options) => {
    const X = readInput('data', data);
    const { blockSize, customization = '' } = readOptions(options, 'blockSize', 'customization');
    const B = readInteger('blockSize', blockSize, 1, Number.MAX_SAFE_INTEGER);
    return toBytes(F(strength, X, B, readLength(length), readInput('customization', customization)));
  });
}

/** TurboSHAKE. */
export function turboshake(strength: Strength): XofWith<Domain> {
  return refusingExtras((data, length, options?) => {
    const M = readInput('data', data);
    const { domain = 0x1f } = readOptions(options, 'domain');
    return toBytes(TurboSHAKE(strength, M, readInteger('domain', domain, 0x01, 0x7f), readLength(length)));
  });
}

/** KangarooTwelve. */
export function kt(strength: Strength): XofWith<Customized> {
  return refusingExtras((data, length, options?) =>
    toBytes(KT(strength, readInput('data', data), readCustomization(options), readLength(length))),
  );
}

/** HopMAC. */
export function hopmac(strength: Strength): Kmac {
  return refusingExtras((key, data, length, options?) => {
    const [Key, M] = [readInput('key', key), readInput('data', data)];
    return toBytes(HopMAC(strength, Key, M, readCustomization(options), readLength(length, 4)));
  });
}

/** One-step key derivation with KMAC. */
export function kdfKmac(strength: Strength): Kdf {
  return refusingExtras((secret, info, length, options?) => {
    const [Z, FixedInfo] = [readInput('secret', secret, 1), readInput('info', info)];
    const { salt } = readOptions(options, 'salt');
    const saltBits = salt === undefined ? undefined : readInput('salt', salt);
    return toBytes(OneStepKDF(strength, Z, FixedInfo, readLength(length, 1), saltBits));
  });
}

/** HMAC (FIPS 198-1), where `hash` is one of the reference model's own `sha3_*` and `keccak*`. */
export const hmac = /* @__PURE__ */ refusingExtras((hash: Hash, key: Input, data: Input): Bytes => {
  const known = HASHES.get(hash);
  check(known, 'INPUT', 'hash must be a sha3_* or keccak* of keccak-sponge/reference');
  return toBytes(HMAC(known.H, known.blockBytes, readInput('key', key), readInput('data', data)));
});

/**
 * `expand_message_xof` (RFC 9380), where `xof` is the reference model's own `shake128` or `shake256`.
 * `securityBits` is needed, and only used, for a `dst` of over 255 bytes.
 */
export const expandMessageXof = /* @__PURE__ */ refusingExtras(
  (xof: Xof, data: Input, length: number, options: Tagged): Bytes => {
    const strength = SHAKES.get(xof);
    check(strength, 'INPUT', 'xof must be shake128 or shake256 of keccak-sponge/reference');
    const msg = readInput('data', data);
    const { dst, securityBits } = readOptions(options, 'dst', 'securityBits');
    const DST = readInput('dst', dst, 1);
    const mayOmitK = securityBits === undefined && DST.length <= 8 * MAX_DST_BYTES;
    const k = mayOmitK ? strength : readInteger('securityBits', securityBits, 128, strength);
    const len_in_bytes = readInteger('length', length, 0, 65535);
    return toBytes(expand_message_xof((M, d) => SHAKE(strength, M, d), k, msg, DST, len_in_bytes));
  },
);

/** Keccak-p[width, rounds] (FIPS 202): the last `rounds` rounds of Keccak-f, by default all of them. */
export const keccakP: Permutation = /* @__PURE__ */ refusingExtras((state, rounds?, width?) => {
  const b = width === undefined ? 1600 : readChoice('width', width, [25, 50, 100, 200, 400, 800, 1600]);
  const nr = rounds === undefined ? fullRounds(b) : readInteger('rounds', rounds, 0, 255);
  const isBigints = Array.isArray(state) && [...state].every((lane) => typeof lane === 'bigint');
  check(isBigints, 'INPUT', 'state must be an array of bigints');
  const fits = state.length === 25 && state.every((lane) => lane === BigInt.asUintN(b / 25, lane));
  check(fits, 'RANGE', `state must be 25 lanes of ${b / 25} bits`);
  const S = KeccakP(toBitString(fromLanes(state, b)), nr);
  return Object.freeze(toLanes(fromBitString(S))) as KeccakState;
});

/** The bytes of a value in deterministic CBOR (RFC 8949), as in `keccak-sponge/structured`. */
export const encodeValue = /* @__PURE__ */ refusingExtras((value: unknown): Bytes =>
  Uint8Array.from(item(value).match(/../g) ?? [], (digits) => parseInt(digits, 16)),
);
