/**
 * Merlin for fp-ts. Each step is a `State`, which hands it the transcript that the step before gave, so none can use an old one
 * by mistake. A step checks and copies its arguments when it is made. `keccak-sponge/merlin` explains each.
 *
 * @module keccak-sponge/fp/merlin
 */
import type { State } from 'fp-ts/lib/State.js';
import { ByteArray } from '../core/bytes/arrays';
import { checkPositive } from '../core/bytes/bigints';
import { checkLength } from '../core/bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../core/bytes/options';
import type { Bytes, Input } from '../index';
import { checkRngOptions, checkU64 } from '../strobe/merlin-arguments';
import * as merlin from '../strobe/merlin';
import type { RngOptions, Transcript, TranscriptRng } from '../strobe/merlin';
import { snapshot, swap } from './adapt';

export { type RngOptions, start, type Transcript, type TranscriptRng } from '../strobe/merlin';

/** Records a message. */
export function append(label: Input, data: Input): State<Transcript, void> {
  refuseExtraOptions('append', arguments, 2);
  const [name, kept] = [snapshot('append', label, 'label'), snapshot('append', data)];
  return (t) => [undefined, merlin.append(t, name, kept)];
}

/** Records a safe integer, or a bigint below 2^64. */
export function appendU64(label: Input, value: number | bigint): State<Transcript, void> {
  refuseExtraArguments('appendU64', arguments, 2);
  const name = snapshot('appendU64', label, 'label');
  checkU64('appendU64', value);
  return (t) => [undefined, merlin.appendU64(t, name, value)];
}

/** Draws a challenge of `length` bytes. */
export function challenge(label: Input, length: number): State<Transcript, Bytes> {
  refuseExtraArguments('challenge', arguments, 2);
  const name = snapshot('challenge', label, 'label');
  checkLength('challenge', length);
  return (t) => swap(merlin.challenge(t, name, length));
}

/**
 * Draws a challenge below `order`.
 *
 * @example
 * const c = pipe(append('commitment', commitment), State.apSecond(challengeScalar('c', order)));
 */
export function challengeScalar(label: Input, order: bigint): State<Transcript, bigint> {
  refuseExtraArguments('challengeScalar', arguments, 2);
  const name = snapshot('challengeScalar', label, 'label');
  checkPositive('challengeScalar', 'order', order);
  return (t) => swap(merlin.challengeScalar(t, name, order));
}

/**
 * Forks the prover's generator, and leaves the transcript as it is. The step keeps its entropy, so make it inside
 * `flatMap`, where each run gets fresh bytes.
 *
 * @example
 * const nonce = pipe(rng({ witnesses, entropy }), State.map((g) => randomScalar(order)(g)[0]));
 */
export function rng(options: RngOptions): State<Transcript, TranscriptRng> {
  refuseExtraOptions('rng', arguments, 1);
  const given = checkRngOptions(options);
  const kept: RngOptions = {
    witnesses: given.witnesses.map(([label, data]) => [snapshot('rng', label), snapshot('rng', data)]),
    entropy: new ByteArray(given.entropy),
  };
  return (t) => [merlin.rng(t, kept), t];
}

/** Draws secret bytes. */
export function random(length: number): State<TranscriptRng, Bytes> {
  refuseExtraArguments('random', arguments, 1);
  checkLength('random', length);
  return (g) => swap(merlin.random(g, length));
}

/** Draws a secret number below `order`. */
export function randomScalar(order: bigint): State<TranscriptRng, bigint> {
  refuseExtraArguments('randomScalar', arguments, 1);
  checkPositive('randomScalar', 'order', order);
  return (g) => swap(merlin.randomScalar(g, order));
}
