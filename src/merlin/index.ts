/**
 * Merlin transcripts, as immutable values: the challenges of a Fiat-Shamir proof, and the prover's nonces.
 *
 * @module keccak-sponge/merlin
 */
import { ByteArray, type Bytes, type BytesLike, checkInput, type Input } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { keeping } from '../bytes/sizes';
import { copyOf } from '../bytes/utf8';
import { zero } from '../bytes/zero';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { operated } from '../machine/strobe';
import type { Transcript, TranscriptRng } from '../sponge/protocol';
import { noteDraw } from '../strobe/reuse';
import { open, seal } from '../strobe/value';
import { checkEntropy, checkMessage, checkU64, checkWitnesses } from './arguments';
import {
  appendMessage,
  challengeBytes,
  fillBytes,
  finalize,
  newTranscript,
  rekeyWithWitness,
} from './operations';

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
  return seal('Transcript', newTranscript(checkMessage('start', 'label', label)));
}

/** Records a message. A label is a constant of the protocol: data goes in `data`. */
export function append(t: Transcript, label: Input, data: Input): Transcript {
  refuseExtraOptions('append', arguments, 3);
  const parts = open('append', 't', 'Transcript', t);
  const steps = appendMessage(checkInput('append', 'label', label), checkMessage('append', 'data', data));
  return seal('Transcript', operated(parts, steps));
}

/** Records a safe integer, or a bigint below 2^64, as eight bytes, low byte first. */
export function appendU64(t: Transcript, label: Input, value: number | bigint): Transcript {
  refuseExtraArguments('appendU64', arguments, 3);
  const parts = open('appendU64', 't', 'Transcript', t);
  const steps = appendMessage(checkInput('appendU64', 'label', label), checkU64('appendU64', value));
  return seal('Transcript', operated(parts, steps));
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
  const parts = open('challenge', 't', 'Transcript', t);
  const name = checkInput('challenge', 'label', label);
  const output = new ByteArray(checkLength('challenge', length));
  return [seal('Transcript', operated(parts, challengeBytes(name, output))), output];
}

/**
 * The prover's generator: a secret fork of `t`, keyed with the witnesses and with fresh entropy. If that entropy is poor,
 * the output still depends on the rest. Make a new one from the latest transcript for each round.
 */
export function rng(t: Transcript, options: RngOptions): TranscriptRng {
  refuseExtraOptions('rng', arguments, 2);
  const given = readOptionsBeside('rng', options, ['witnesses', 'entropy']);
  const witnesses = keeping('rng', [given.entropy], () => checkWitnesses('rng', given.witnesses));
  const entropy = checkEntropy('rng', given.entropy);
  const parts = open('rng', 't', 'Transcript', t);
  const secrets = [copyOf(entropy), ...witnesses.map(([, data]) => copyOf(data))];
  const rekeying = witnesses.flatMap(([label], i) => rekeyWithWitness(label, secrets[i + 1]));
  const keyed = operated(parts, [...rekeying, ...finalize(secrets[0])]);
  secrets.forEach(zero);
  return seal('TranscriptRng', keyed);
}

/**
 * Draws secret bytes. The length is bound, so two draws of 16 are not one of 32. Go on with the generator that comes
 * back: a second draw from `g` throws `ERR_SPONGE_PHASE`.
 */
export function random(g: TranscriptRng, length: number): readonly [TranscriptRng, Bytes] {
  refuseExtraArguments('random', arguments, 2);
  const parts = open('random', 'g', 'TranscriptRng', g);
  const output = new ByteArray(checkLength('random', length));
  noteDraw(parts);
  return [seal('TranscriptRng', operated(parts, fillBytes(output))), output];
}
