/**
 * Merlin transcripts, as immutable values: the challenges of a Fiat-Shamir proof, and the prover's nonces.
 *
 * @module keccak-sponge/merlin
 */
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { bitLengthOf, checkPositive, fromLittleEndian } from '../core/bytes/bigints';
import { type BytesLike, checkInput, type Input } from '../core/bytes/input';
import { checkLength } from '../core/bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../core/bytes/options';
import { zero, zeroingAfter } from '../core/bytes/secrets';
import { copyOf } from '../core/bytes/utf8';
import { type Transcript, type TranscriptRng, wrapStrobe } from '../core/sponge/strobe-value';
import { checkMessage, checkRngOptions, checkU64 } from './merlin-arguments';
import {
  appendMessage,
  challengeBytes,
  fillBytes,
  finalize,
  newTranscript,
  rekeyWithWitness,
} from './merlin-operations';
import { recordDraw } from './reuse';
import { unwrap } from './state';

export type { Transcript, TranscriptRng };

/** The options of {@link rng}. */
export interface RngOptions {
  /** The prover's secrets, each as `[label, data]`. */
  readonly witnesses: readonly (readonly [label: Input, data: Input])[];
  /** Exactly 32 fresh random bytes, as from `crypto.getRandomValues`. */
  readonly entropy: BytesLike;
}

/** A new transcript of the protocol that `label` names. */
export function start(label: Input): Transcript {
  refuseExtraOptions('start', arguments, 1);
  return wrapStrobe('Transcript', newTranscript(checkMessage('start', 'label', label)));
}

/** Records a message. A label is a constant of the protocol: data goes in `data`. */
export function append(t: Transcript, label: Input, data: Input): Transcript {
  refuseExtraOptions('append', arguments, 3);
  const state = unwrap('append', 't', 'Transcript', t);
  const operations = appendMessage(
    checkInput('append', 'label', label),
    checkMessage('append', 'data', data),
  );
  return wrapStrobe('Transcript', state.after(operations));
}

/** Records a safe integer, or a bigint below 2^64, as eight bytes, low byte first. */
export function appendU64(t: Transcript, label: Input, value: number | bigint): Transcript {
  refuseExtraArguments('appendU64', arguments, 3);
  const state = unwrap('appendU64', 't', 'Transcript', t);
  const operations = appendMessage(checkInput('appendU64', 'label', label), checkU64('appendU64', value));
  return wrapStrobe('Transcript', state.after(operations));
}

/**
 * Draws a challenge, which depends on its label, its length and all that came before. Append the whole statement first,
 * and go on with the transcript that comes back: `t` gives the same challenge again.
 *
 * @example
 * const [next, c] = challenge(append(t, 'commitment', commitment), 'c', 64);
 */
export function challenge(t: Transcript, label: Input, length: number): readonly [Transcript, Bytes] {
  refuseExtraArguments('challenge', arguments, 3);
  return challengeFor('challenge', t, label, length);
}

/**
 * Draws a challenge below `order`, as sr25519 does: 64 bytes, or 16 more than `order` has if that is more, read low byte
 * first and reduced. The bias is under 2^-128.
 *
 * @example
 * const [next, c] = challengeScalar(append(t, 'commitment', commitment), 'c', ed25519.CURVE.n);
 */
export function challengeScalar(t: Transcript, label: Input, order: bigint): readonly [Transcript, bigint] {
  refuseExtraArguments('challengeScalar', arguments, 3);
  return scalarBelow('challengeScalar', order, (length) => challengeFor('challengeScalar', t, label, length));
}

/**
 * The prover's generator: a secret fork of `t`, keyed with the witnesses and with fresh entropy. If that entropy is poor,
 * the output still depends on the rest. Make a new one from the latest transcript for each round.
 */
export function rng(t: Transcript, options: RngOptions): TranscriptRng {
  refuseExtraOptions('rng', arguments, 2);
  const { witnesses, entropy } = checkRngOptions(options);
  const state = unwrap('rng', 't', 'Transcript', t);
  const secrets = [copyOf(entropy), ...witnesses.map(([, data]) => copyOf(data))];
  const rekeying = witnesses.flatMap(([label], i) => rekeyWithWitness(label, secrets[i + 1]));
  const keyed = state.after([...rekeying, ...finalize(secrets[0])]);
  secrets.forEach(zero);
  return wrapStrobe('TranscriptRng', keyed);
}

/**
 * Draws secret bytes. The length is bound, so two draws of 16 are not one of 32. Go on with the generator that comes
 * back: a second draw from `g` throws `ERR_SPONGE_PHASE`.
 */
export function random(g: TranscriptRng, length: number): readonly [TranscriptRng, Bytes] {
  refuseExtraArguments('random', arguments, 2);
  return randomFor('random', g, length);
}

/**
 * Draws a secret number below `order`, from as many bytes as {@link challengeScalar} does. As with {@link random}, `g` draws only
 * once. A bigint is not constant time, and cannot be zeroed.
 */
export function randomScalar(g: TranscriptRng, order: bigint): readonly [TranscriptRng, bigint] {
  refuseExtraArguments('randomScalar', arguments, 2);
  return scalarBelow('randomScalar', order, (length) => randomFor('randomScalar', g, length));
}

function challengeFor(
  caller: string,
  t: Transcript,
  label: Input,
  length: number,
): readonly [Transcript, Bytes] {
  const state = unwrap(caller, 't', 'Transcript', t);
  const name = checkInput(caller, 'label', label);
  const output = new ByteArray(checkLength(caller, length));
  return [wrapStrobe('Transcript', state.after(challengeBytes(name, output))), output];
}

function randomFor(caller: string, g: TranscriptRng, length: number): readonly [TranscriptRng, Bytes] {
  const state = unwrap(caller, 'g', 'TranscriptRng', g);
  const output = new ByteArray(checkLength(caller, length));
  recordDraw(caller, state);
  return [wrapStrobe('TranscriptRng', state.after(fillBytes(output))), output];
}

function scalarBelow<Next>(
  caller: string,
  order: bigint,
  draw: (length: number) => readonly [Next, Bytes],
): readonly [Next, bigint] {
  const size = Math.ceil(bitLengthOf(checkPositive(caller, 'order', order)) / 8);
  const [next, bytes] = draw(Math.max(64, size + 16));
  return [next, zeroingAfter(bytes, fromLittleEndian) % order];
}
