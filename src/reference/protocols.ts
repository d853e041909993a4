// Gives STROBE and Merlin the signatures of their subpaths, with bytes in and out.
import {
  type Binary,
  check,
  type Input,
  readBinary,
  readChoice,
  readInput,
  readInteger,
  readLength,
  readOptions,
  refusingExtras,
} from './arguments';
import { type Bits, toBytes, zeros } from './bits';
import * as Merlin from './merlin';
import { flagsOf, initialize, operate, type Operation, recv_MAC, type StrobeState } from './strobe';

/**
 * A STROBE state, tagged so that the three kinds of value cannot mix.
 *
 * @inline
 */
type Value<Kind> = { readonly kind: Kind };
/** @inline */
type Step<Kind> = readonly [Value<Kind>, ReturnType<typeof toBytes>];
/** @inline */
type Meta = { readonly meta?: boolean | undefined };
/** @inline */
type Mode = Meta & { readonly more?: boolean | undefined };
/** @inline */
type WithData<Result> = (s: Value<'Strobe'>, data: Input, options?: Mode) => Result;
/** @inline */
type WithLength<Result> = (s: Value<'Strobe'>, length: number, options?: Mode) => Result;
/** @inline */
type Secrets = {
  readonly witnesses: readonly (readonly [label: Input, data: Input])[];
  readonly entropy: Binary;
};

function wrap<const Kind>(kind: Kind, state: StrobeState): Value<Kind> {
  return Object.freeze({ kind, state });
}

function wrapStep<const Kind>(kind: Kind, [state, output]: readonly [StrobeState, Bits]): Step<Kind> {
  return [wrap(kind, state), toBytes(output)];
}

function unwrap<Kind>(kind: Kind, value: Value<Kind> & { state?: StrobeState }): StrobeState {
  check(value?.kind === kind && value.state, 'INPUT', `expected a ${kind} of keccak-sponge/reference`);
  return value.state;
}

function readMode(options: Mode | undefined, ...keys: (keyof Mode)[]): { meta: boolean; more: boolean } {
  const { meta = false, more = false } = readOptions(options, ...keys);
  check(typeof meta === 'boolean' && typeof more === 'boolean', 'INPUT', 'meta and more must be booleans');
  return { meta, more };
}

function run(operation: Operation, s: Value<'Strobe'>, data: Bits, options?: Mode): Step<'Strobe'> {
  const [state, mode] = [unwrap('Strobe', s), readMode(options, 'meta', 'more')];
  const isSame = flagsOf(operation, mode.meta) === state.last;
  check(isSame || !mode.more, 'PHASE', 'more must go on with the latest operation');
  return wrapStep('Strobe', operate(state, operation, data, mode));
}

const absorbing = (operation: Operation): WithData<Value<'Strobe'>> =>
  refusingExtras((s, data, options?) => run(operation, s, readInput('data', data), options)[0]);
const ciphering = (operation: Operation): WithData<Step<'Strobe'>> =>
  refusingExtras((s, data, options?) => run(operation, s, readInput('data', data), options));
const squeezing = (operation: Operation): WithLength<Step<'Strobe'>> =>
  refusingExtras((s, length, options?) => run(operation, s, zeros(readLength(length)), options));

/** STROBE v1.0.2, with the functions of `keccak-sponge/strobe`. They take only the reference model's values. */
export const strobe = {
  /** The first value of a protocol, at strength 128 by default. */
  start: /* @__PURE__ */ refusingExtras(
    (protocol: Input, options?: { readonly strength?: 128 | 256 | undefined }) => {
      const name = readInput('protocol', protocol);
      const { strength = 128 } = readOptions(options, 'strength');
      return wrap('Strobe', initialize(readChoice('strength', strength, [128, 256]), name));
    },
  ),
  /** AD: takes in data that both parties know. */
  ad: /* @__PURE__ */ absorbing('AD'),
  /** KEY: takes in a secret key. */
  key: /* @__PURE__ */ absorbing('KEY'),
  /** send_CLR: takes in data that is sent as it is. */
  sendClr: /* @__PURE__ */ absorbing('send_CLR'),
  /** recv_CLR: takes in data that was received as it is. */
  recvClr: /* @__PURE__ */ absorbing('recv_CLR'),
  /** send_ENC: gives the ciphertext of `data`. */
  sendEnc: /* @__PURE__ */ ciphering('send_ENC'),
  /** recv_ENC: gives the plaintext of `data`, not yet authenticated. */
  recvEnc: /* @__PURE__ */ ciphering('recv_ENC'),
  /** PRF: gives `length` bytes that depend on all operations so far. */
  prf: /* @__PURE__ */ squeezing('PRF'),
  /** send_MAC: gives a tag of `length` bytes. */
  sendMac: /* @__PURE__ */ squeezing('send_MAC'),
  /** recv_MAC: throws `ERR_SPONGE_AUTH` unless `tag` is right and has `length` bytes, which is 8 or more. */
  recvMac: /* @__PURE__ */ refusingExtras(
    (s: Value<'Strobe'>, tag: Binary, length: number, options?: Meta) => {
      const [received, L] = [readBinary('tag', tag), readLength(length, 8)];
      const [next, isRight] = recv_MAC(unwrap('Strobe', s), received, readMode(options, 'meta').meta);
      // The start of a right tag is right too, so the sender must not get to choose the length.
      check(isRight && received.length === L, 'AUTH', 'tag must be the right one');
      return wrap('Strobe', next);
    },
  ),
  /** RATCHET: sets `length` bytes of the state to zero. */
  ratchet: /* @__PURE__ */ refusingExtras(
    (s: Value<'Strobe'>, length: number, options?: Mode) =>
      run('RATCHET', s, zeros(readLength(length)), options)[0],
  ),
} as const;

function readWitness(pair: unknown): Merlin.Witness {
  check(Array.isArray(pair) && pair.length === 2, 'INPUT', 'each witness must be a [label, data] pair');
  return [readInput('label', pair[0]), readInput('data', pair[1])];
}

/** A scalar as in sr25519: 64 bytes, or 16 more than `order` has, which are read low byte first and reduced. */
function drawScalar<Kind>(
  order: bigint,
  draw: (length: number) => Step<Kind>,
): readonly [Value<Kind>, bigint] {
  check(typeof order === 'bigint', 'INPUT', 'order must be a bigint');
  check(order >= 1, 'RANGE', 'order must be 1 or more');
  const [next, bytes] = draw(Math.max(64, Math.ceil(order.toString(16).length / 2) + 16));
  return [next, bytes.reduceRight((x, byte) => 256n * x + BigInt(byte), 0n) % order];
}

/** Merlin v1.0, with the functions of `keccak-sponge/merlin`. They take only the reference model's values. */
export const merlin = {
  /** The first transcript of a protocol. */
  start: /* @__PURE__ */ refusingExtras((label: Input) =>
    wrap('Transcript', Merlin.newTranscript(readInput('label', label))),
  ),
  /** Adds a message. */
  append: /* @__PURE__ */ refusingExtras((t: Value<'Transcript'>, label: Input, data: Input) => {
    const state = unwrap('Transcript', t);
    return wrap(
      'Transcript',
      Merlin.appendMessage(state, readInput('label', label), readInput('data', data)),
    );
  }),
  /** Adds an integer from 0 to 2^64 − 1. */
  appendU64: /* @__PURE__ */ refusingExtras(
    (t: Value<'Transcript'>, label: Input, value: number | bigint) => {
      const state = unwrap('Transcript', t);
      const x = typeof value === 'bigint' ? value : BigInt(readInteger('value', value, 0, 2 ** 53 - 1));
      check(x === BigInt.asUintN(64, x), 'RANGE', 'value must be from 0 to 2^64 - 1');
      return wrap('Transcript', Merlin.appendInteger(state, readInput('label', label), x));
    },
  ),
  /** Gives `length` bytes that depend on the whole transcript. */
  challenge: /* @__PURE__ */ refusingExtras((t: Value<'Transcript'>, label: Input, length: number) => {
    const state = unwrap('Transcript', t);
    return wrapStep(
      'Transcript',
      Merlin.challengeBytes(state, readInput('label', label), readLength(length)),
    );
  }),
  /** Gives a challenge below `order`. */
  challengeScalar: /* @__PURE__ */ refusingExtras(
    (t: Value<'Transcript'>, label: Input, order: bigint): readonly [Value<'Transcript'>, bigint] =>
      drawScalar(order, (length) => merlin.challenge(t, label, length)),
  ),
  /** Forks the prover's generator, keyed with the witnesses and 32 bytes of entropy. */
  rng: /* @__PURE__ */ refusingExtras((t: Value<'Transcript'>, options: Secrets) => {
    const state = unwrap('Transcript', t);
    const { witnesses, entropy } = readOptions(options, 'witnesses', 'entropy');
    check(Array.isArray(witnesses), 'INPUT', 'witnesses must be an array');
    const Z = readBinary('entropy', entropy);
    check(Z.length === 256, 'RANGE', 'entropy must have 32 bytes');
    return wrap('TranscriptRng', Merlin.buildRng(state, Array.from(witnesses, readWitness), Z));
  }),
  /** Draws `length` bytes from a generator. */
  random: /* @__PURE__ */ refusingExtras((g: Value<'TranscriptRng'>, length: number) =>
    wrapStep('TranscriptRng', Merlin.randomBytes(unwrap('TranscriptRng', g), readLength(length))),
  ),
  /** Draws a number below `order` from a generator. */
  randomScalar: /* @__PURE__ */ refusingExtras(
    (g: Value<'TranscriptRng'>, order: bigint): readonly [Value<'TranscriptRng'>, bigint] =>
      drawScalar(order, (length) => merlin.random(g, length)),
  ),
} as const;
