// Gives STROBE the signatures of keccak-sponge/strobe: bytes in and out, and checked arguments.
import {
  type Binary,
  type Input,
  MAX_BYTES,
  readBinary,
  readFlag,
  readInput,
  readInteger,
  readLength,
  readOptions,
  refusal,
  refuseExtraOptions,
  wrongType,
} from './arguments';
import { type Bits, fromBytes, zeros } from './bits';
import type { Strength } from './fips202';
import { flagsOf, initialize, operate, type Operation, recv_MAC, type StrobeState } from './strobe';
import { readValue, type Step, toStep, toValue, type Value } from './values';

/** @inline */
type Strobe = Value<'Strobe'>;
/** @inline */
type StartOptions = { readonly strength?: 128 | 256 | undefined };
/** @inline */
type MetaOptions = { readonly meta?: boolean | undefined };
/** @inline */
type Options = MetaOptions & { readonly more?: boolean | undefined };

/** @inline */
type WithData<Result> = (s: Strobe, data: Input, options?: Options) => Result;
/** @inline */
type WithLength<Result> = (s: Strobe, length: number, options?: Options) => Result;

/** A shorter tag is too easy to guess. */
const MIN_TAG_BYTES = 8;

function readStrength(name: string, strength: unknown = 128): Strength {
  if (typeof strength !== 'number') throw wrongType(name, 'strength', 'a number', strength);
  if (strength === 128 || strength === 256) return strength;
  throw refusal('RANGE', name, `strength must be 128 or 256, got ${strength}`);
}

function start(protocol: Input, options?: StartOptions): Strobe {
  const name = 'strobe.start';
  refuseExtraOptions(name, 2, [...arguments].slice(2));
  const strength = readStrength(name, readOptions(name, options, [protocol], 'strength').get('strength'));
  return toValue('Strobe', initialize(strength, readInput(name, 'protocol', protocol)));
}

const readData = (name: string, data: unknown): Bits => readInput(name, 'data', data);
const readZeros = (name: string, length: unknown): Bits => zeros(readLength(name, length));

const valueAlone = ([state]: readonly [StrobeState, Bits]): Strobe => toValue('Strobe', state);
const withOutput = (result: readonly [StrobeState, Bits]): Step<'Strobe'> => toStep('Strobe', result);

/** Any operation but recv_MAC. They differ in what they take, and in what they give. */
function call<Result>(
  name: string,
  operation: Operation,
  take: typeof readData,
  give: (result: readonly [StrobeState, Bits]) => Result,
): WithData<Result> & WithLength<Result> {
  return (s: Strobe, argument: unknown, options?: Options, ...extra: unknown[]) => {
    refuseExtraOptions(name, 3, extra);
    const state = readValue(name, 's', 'Strobe', s);
    const given = readOptions(name, options, [argument], 'meta', 'more');
    const meta = readFlag(name, 'meta', given.get('meta'));
    const more = readFlag(name, 'more', given.get('more'));
    const data = take(name, argument);
    if (more && flagsOf(operation, meta) !== state.last) {
      throw refusal('PHASE', name, 'more must go on with the latest operation, got another one');
    }
    return give(operate(state, operation, data, { meta, more }));
  };
}

function recvMac(s: Strobe, tag: Binary, length: number, options?: MetaOptions): Strobe {
  const name = 'strobe.recvMac';
  refuseExtraOptions(name, 4, [...arguments].slice(4));
  const state = readValue(name, 's', 'Strobe', s);
  const meta = readFlag(name, 'meta', readOptions(name, options, [tag], 'meta').get('meta'));
  const bytes = readBinary(name, 'tag', tag);
  readInteger(name, 'length', length, MIN_TAG_BYTES, MAX_BYTES);
  // The start of a right tag is right too, so the sender must not get to choose the length.
  if (bytes.length === length) {
    const [next, ok] = recv_MAC(state, fromBytes(bytes), meta);
    if (ok) return toValue('Strobe', next);
  }
  throw refusal('AUTH', name, 'tag must be the right one, got one that is not');
}

/** @inline */
type Calls = {
  /** The first value of a protocol, at strength 128 by default. */
  readonly start: (protocol: Input, options?: StartOptions) => Strobe;
  /** AD: takes in data that both parties know. */
  readonly ad: WithData<Strobe>;
  /** KEY: takes in a secret key. */
  readonly key: WithData<Strobe>;
  /** send_CLR: takes in data that is sent as it is. */
  readonly sendClr: WithData<Strobe>;
  /** recv_CLR: takes in data that was received as it is. */
  readonly recvClr: WithData<Strobe>;
  /** RATCHET: sets `length` bytes of the state to zero. */
  readonly ratchet: WithLength<Strobe>;
  /** PRF: gives `length` bytes that depend on all operations so far. */
  readonly prf: WithLength<Step<'Strobe'>>;
  /** send_MAC: gives a tag of `length` bytes. */
  readonly sendMac: WithLength<Step<'Strobe'>>;
  /** send_ENC: gives the ciphertext of `data`. */
  readonly sendEnc: WithData<Step<'Strobe'>>;
  /** recv_ENC: gives the plaintext of `data`, not yet authenticated. */
  readonly recvEnc: WithData<Step<'Strobe'>>;
  /** recv_MAC: throws `ERR_SPONGE_AUTH` unless `tag` is right and has `length` bytes. */
  readonly recvMac: (s: Strobe, tag: Binary, length: number, options?: MetaOptions) => Strobe;
};

/** STROBE v1.0.2, with the functions of `keccak-sponge/strobe`. They take only the reference model's values. */
export const strobe: Calls = {
  start,
  ad: /* @__PURE__ */ call('strobe.ad', 'AD', readData, valueAlone),
  key: /* @__PURE__ */ call('strobe.key', 'KEY', readData, valueAlone),
  sendClr: /* @__PURE__ */ call('strobe.sendClr', 'send_CLR', readData, valueAlone),
  recvClr: /* @__PURE__ */ call('strobe.recvClr', 'recv_CLR', readData, valueAlone),
  ratchet: /* @__PURE__ */ call('strobe.ratchet', 'RATCHET', readZeros, valueAlone),
  prf: /* @__PURE__ */ call('strobe.prf', 'PRF', readZeros, withOutput),
  sendMac: /* @__PURE__ */ call('strobe.sendMac', 'send_MAC', readZeros, withOutput),
  sendEnc: /* @__PURE__ */ call('strobe.sendEnc', 'send_ENC', readData, withOutput),
  recvEnc: /* @__PURE__ */ call('strobe.recvEnc', 'recv_ENC', readData, withOutput),
  recvMac,
};
