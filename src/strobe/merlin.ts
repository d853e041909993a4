/**
 * Merlin transcripts, as immutable values: the challenges of a Fiat-Shamir proof, and the prover's nonces.
 *
 * @module keccak-sponge/merlin
 */
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { type BytesLike, checkInput, type Input } from '../core/bytes/input';
import { checkLength } from '../core/bytes/numbers';
import { readOptions, refuseExtraArguments, refuseExtraOptions } from '../core/bytes/options';
import { zero } from '../core/bytes/secrets';
import { guardSizes } from '../core/bytes/sizes';
import { copyOf } from '../core/bytes/utf8';
import { type Transcript, type TranscriptRng, wrapStrobe } from '../core/sponge/strobe-value';
import { checkEntropy, checkMessage, checkU64, checkWitnesses } from './merlin-arguments';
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
  const state = unwrap('challenge', 't', 'Transcript', t);
  const name = checkInput('challenge', 'label', label);
  const output = new ByteArray(checkLength('challenge', length));
  return [wrapStrobe('Transcript', state.after(challengeBytes(name, output))), output];
}

/**
 * The prover's generator: a secret fork of `t`, keyed with the witnesses and with fresh entropy. If that entropy is poor,
 * the output still depends on the rest. Make a new one from the latest transcript for each round.
 */
export function rng(t: Transcript, options: RngOptions): TranscriptRng {
  refuseExtraOptions('rng', arguments, 2);
  const given = readOptions('rng', options, ['witnesses', 'entropy']);
  const witnesses = guardSizes('rng', [given.entropy], () => checkWitnesses('rng', given.witnesses));
  const entropy = checkEntropy('rng', given.entropy);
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
  const state = unwrap('random', 'g', 'TranscriptRng', g);
  const output = new ByteArray(checkLength('random', length));
  recordDraw(state);
  return [wrapStrobe('TranscriptRng', state.after(fillBytes(output))), output];
}
