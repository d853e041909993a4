// The draws of `keccak-sponge/sample`, each as a `State`.
import type { State } from 'fp-ts/lib/State.js';
import { refuseExtraArguments } from '../core/bytes/options';
import type { Squeezing } from '../index';
import { checkBound, checkCount, copyItems } from '../sample/arguments';
import * as sample from '../sample/index';
import { swap } from './adapt';

/**
 * An integer from 0 to `bound − 1`, with no bias.
 *
 * @example
 * const [{ x, y }, rest] = pipe(stream, sequenceS(State.Apply)({ x: uniform(8), y: uniform(8) }));
 */
export function uniform<N extends number | bigint>(bound: N): State<Squeezing, sample.Drawn<N>> {
  refuseExtraArguments('uniform', arguments, 1);
  checkBound('uniform', bound);
  return (s) => swap(sample.uniform(s, bound));
}

/** What `count` draws of {@link uniform} would give, but fast. */
export function uniforms<N extends number | bigint>(
  bound: N,
  count: number,
): State<Squeezing, sample.Drawn<N>[]> {
  refuseExtraArguments('uniforms', arguments, 2);
  checkBound('uniforms', bound);
  checkCount('uniforms', count);
  return (s) => swap(sample.uniforms(s, bound, count));
}

/** `count` of the items, from different places and in a random order. */
export function choose<T>(items: readonly T[], count: number): State<Squeezing, T[]> {
  refuseExtraArguments('choose', arguments, 2);
  const kept = copyItems('choose', items);
  checkCount('choose', count, kept.length);
  return (s) => swap(sample.choose(s, kept, count));
}

/** All of the items, in a random order. */
export function shuffle<T>(items: readonly T[]): State<Squeezing, T[]> {
  refuseExtraArguments('shuffle', arguments, 1);
  const kept = copyItems('shuffle', items);
  return (s) => swap(sample.shuffle(s, kept));
}
