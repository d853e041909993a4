// Gives Merlin the signatures of keccak-sponge/merlin: bytes in and out, and checked arguments.
import {
  type Binary,
  type Input,
  readBinary,
  readInput,
  readLength,
  readOptions,
  refusal,
  refuseExtraArguments,
  refuseExtraOptions,
  wrongType,
} from './arguments';
import { type Bits, fromBytes } from './bits';
import {
  appendInteger,
  appendMessage,
  buildRng,
  challengeBytes,
  newTranscript,
  randomBytes,
  type Witness,
} from './merlin';
import { readValue, type Step, toStep, toValue, type Value } from './values';

/** @inline */
type Transcript = Value<'Transcript'>;
/** @inline */
type TranscriptRng = Value<'TranscriptRng'>;
/** @inline */
type Secrets = {
  readonly witnesses: readonly (readonly [label: Input, data: Input])[];
  readonly entropy: Binary;
};

const ENTROPY_BYTES = 32;

function readU64(name: string, value: unknown): bigint {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw wrongType(name, 'value', 'a number or a bigint', value);
  }
  const fits = typeof value === 'number' ? Number.isSafeInteger(value) : value < 2n ** 64n;
  if (fits && value >= 0) return BigInt(value);
  // The value is a message, so the error does not show it.
  throw refusal('RANGE', name, 'value must be a safe integer or a bigint from 0 to 2^64 - 1, got another');
}

function readWitnesses(name: string, witnesses: unknown): Witness[] {
  if (!Array.isArray(witnesses)) throw wrongType(name, 'witnesses', 'an array of pairs', witnesses);
  // Unlike `map`, this visits the holes of a sparse array.
  return Array.from(witnesses, (pair: unknown, i): Witness => {
    const at = `witnesses[${i}]`;
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType(name, at, 'a [label, data] pair', pair);
    return [readInput(name, `${at}[0]`, pair[0]), readInput(name, `${at}[1]`, pair[1])];
  });
}

function readEntropy(name: string, entropy: unknown): Bits {
  const bytes = readBinary(name, 'entropy', entropy);
  if (bytes.length === ENTROPY_BYTES) return fromBytes(bytes);
  throw refusal('RANGE', name, `entropy must have ${ENTROPY_BYTES} bytes, got ${bytes.length}`);
}

function start(label: Input): Transcript {
  const name = 'merlin.start';
  refuseExtraOptions(name, 1, [...arguments].slice(1));
  return toValue('Transcript', newTranscript(readInput(name, 'label', label)));
}

function append(t: Transcript, label: Input, data: Input): Transcript {
  const name = 'merlin.append';
  refuseExtraOptions(name, 3, [...arguments].slice(3));
  const state = readValue(name, 't', 'Transcript', t);
  return toValue(
    'Transcript',
    appendMessage(state, readInput(name, 'label', label), readInput(name, 'data', data)),
  );
}

function appendU64(t: Transcript, label: Input, value: number | bigint): Transcript {
  const name = 'merlin.appendU64';
  refuseExtraArguments(name, 3, [...arguments].slice(3));
  const state = readValue(name, 't', 'Transcript', t);
  return toValue('Transcript', appendInteger(state, readInput(name, 'label', label), readU64(name, value)));
}

function challenge(t: Transcript, label: Input, length: number): Step<'Transcript'> {
  const name = 'merlin.challenge';
  refuseExtraArguments(name, 3, [...arguments].slice(3));
  const state = readValue(name, 't', 'Transcript', t);
  return toStep(
    'Transcript',
    challengeBytes(state, readInput(name, 'label', label), readLength(name, length)),
  );
}

function rng(t: Transcript, options: Secrets): TranscriptRng {
  const name = 'merlin.rng';
  refuseExtraOptions(name, 2, [...arguments].slice(2));
  const state = readValue(name, 't', 'Transcript', t);
  const given = readOptions(name, options, [], 'witnesses', 'entropy');
  const witnesses = readWitnesses(name, given.get('witnesses'));
  return toValue('TranscriptRng', buildRng(state, witnesses, readEntropy(name, given.get('entropy'))));
}

function random(g: TranscriptRng, length: number): Step<'TranscriptRng'> {
  const name = 'merlin.random';
  refuseExtraArguments(name, 2, [...arguments].slice(2));
  const state = readValue(name, 'g', 'TranscriptRng', g);
  return toStep('TranscriptRng', randomBytes(state, readLength(name, length)));
}

/** Merlin v1.0, with the functions of `keccak-sponge/merlin`. They take only the reference model's values. */
export const merlin = {
  /** The first transcript of a protocol. */
  start,
  /** Adds a message. */
  append,
  /** Adds an integer from 0 to 2^64 − 1. */
  appendU64,
  /** Gives `length` bytes that depend on the whole transcript. */
  challenge,
  /** Forks the prover's generator, keyed with the witnesses and 32 bytes of entropy. */
  rng,
  /** Draws `length` bytes from a generator. */
  random,
} as const;
