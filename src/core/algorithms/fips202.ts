// SHA-3 and SHAKE: FIPS 202, sections 5.2 and 6. Also Keccak as it was before the standard added domain bits.
import type { Bytes } from '../bytes/arrays';
import type { Input } from '../bytes/input';
import { KeccakMode } from '../sponge/modes/keccak';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { defineHash, type Strength } from './define';
import { Plan } from './plan';

/** A hash with an output of fixed length. */
export interface Hash {
  /** The digest of `data`. */
  (data: Input): Bytes;
  readonly params: Params & { readonly outputLength: number };
  /** A sponge that has taken no input. */
  readonly sponge: () => Absorbing;
}

/** An extendable-output function: a shorter output is the start of a longer one. */
export interface Xof {
  /** The first `length` bytes of the output for `data`. */
  (data: Input, length: number): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: () => Absorbing;
}

/** The rate in bytes that gives `strength` bits of security, by leaving a capacity of twice that. */
export function rateAt(strength: number): number {
  return (1600 - 2 * strength) / 8;
}

/**
 * KECCAK[c](N, d) = SPONGE[KECCAK-p[1600, 24], pad10*1, 1600 − c](N, d), where N is the message and then its domain bits.
 *
 * @param suffix - The Keccak Team's "delimited suffix": the domain bits, low bit first, and above them the first bit
 * of the padding. So 01 is 0b110, or 0x06.
 */
export function KECCAK(c: number, suffix: number): Plan {
  return new Plan(KeccakMode.atZero((1600 - c) / 8, 24, suffix));
}

/** SHA3-d(M) = KECCAK[2d](M ‖ 01, d). */
function SHA3(d: number): Plan {
  return KECCAK(2 * d, 0x06).withOutputLength(d / 8);
}

/** Keccak-d(M) = KECCAK[2d](M, d). */
function originalKeccak(d: number): Plan {
  return KECCAK(2 * d, 0x01).withOutputLength(d / 8);
}

/** SHAKE(M, d) = KECCAK[2 × strength](M ‖ 1111, d). */
export function SHAKE(strength: Strength): Plan {
  return KECCAK(2 * strength, 0x1f);
}

/** RawSHAKE(J, d) = KECCAK[2 × strength](J ‖ 11, d). */
function RawSHAKE(strength: Strength): Plan {
  return KECCAK(2 * strength, 0x07);
}

/** None of these functions has a key or options, so each has just one plan, which also gives its params. */
function defineOnePlan<T extends Hash | Xof>(exportName: string, name: string, plan: Plan): T {
  const { start, outputLength } = plan;
  const params = {
    name,
    width: 1600,
    rate: start.rate,
    rounds: start.rounds,
    suffix: start.suffix,
    outputLength,
  };
  return defineHash({ params, exportName, plan: () => plan }) as Xof as T;
}

const defineSha3 = (d: number): Hash => defineOnePlan(`sha3_${d}`, `sha3-${d}`, SHA3(d));
const defineKeccak = (d: number): Hash => defineOnePlan(`keccak${d}`, `keccak-${d}`, originalKeccak(d));
const defineShake = (strength: Strength): Xof =>
  defineOnePlan(`shake${strength}`, `shake${strength}`, SHAKE(strength));
const defineRawShake = (strength: Strength): Xof =>
  defineOnePlan(`rawshake${strength}`, `rawshake${strength}`, RawSHAKE(strength));

/** SHA3-224 (FIPS 202): 28 bytes. */
export const sha3_224: Hash = /* @__PURE__ */ defineSha3(224);

/** SHA3-256 (FIPS 202): 32 bytes. */
export const sha3_256: Hash = /* @__PURE__ */ defineSha3(256);

/** SHA3-384 (FIPS 202): 48 bytes. */
export const sha3_384: Hash = /* @__PURE__ */ defineSha3(384);

/** SHA3-512 (FIPS 202): 64 bytes. */
export const sha3_512: Hash = /* @__PURE__ */ defineSha3(512);

/** Keccak-224 as it was before FIPS 202, which differs from SHA3-224: 28 bytes. */
export const keccak224: Hash = /* @__PURE__ */ defineKeccak(224);

/**
 * Keccak-256, Ethereum's hash, which differs from SHA3-256: 32 bytes.
 *
 * A string is always text, so `'0x1234'` is six bytes here, unlike in ethers and viem. For the two bytes that it
 * spells, use the `keccak256` of `keccak-sponge/ethereum`, or pass `fromHex('0x1234')`.
 */
export const keccak256: Hash = /* @__PURE__ */ defineKeccak(256);

/** Keccak-384 as it was before FIPS 202, which differs from SHA3-384: 48 bytes. */
export const keccak384: Hash = /* @__PURE__ */ defineKeccak(384);

/** Keccak-512 as it was before FIPS 202, which differs from SHA3-512: 64 bytes. */
export const keccak512: Hash = /* @__PURE__ */ defineKeccak(512);

/** SHAKE128 (FIPS 202): any length of output, at up to 128 bits of security. */
export const shake128: Xof = /* @__PURE__ */ defineShake(128);

/** SHAKE256 (FIPS 202): any length of output, at up to 256 bits of security. */
export const shake256: Xof = /* @__PURE__ */ defineShake(256);

/** RawSHAKE128 (FIPS 202): SHAKE128 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake128: Xof = /* @__PURE__ */ defineRawShake(128);

/** RawSHAKE256 (FIPS 202): SHAKE256 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake256: Xof = /* @__PURE__ */ defineRawShake(256);
