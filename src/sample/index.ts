/**
 * Fair draws from a sponge's output: integers with no bias, and shuffles. Each function takes a padded sponge with an endless
 * output, and returns `[rest, result]`, like `squeeze`. Go on with `rest`, since `s` draws the same again.
 *
 * @module keccak-sponge/sample
 */
import { bitLengthOf } from '../core/bytes/bigints';
import { refuseExtraArguments } from '../core/bytes/options';
import type { Squeezing } from '../index';
import { checkBound, checkCount, checkEndless, copyItems } from './arguments';
import { Output } from './output';

/** What a draw below a bound of type `N` gives: a number for a number, and a bigint for a bigint. */
export type Drawn<N extends number | bigint> = N extends number ? number : bigint;

/**
 * An integer from 0 to `bound − 1`, with no bias. Its time shows how many tries it took.
 *
 * @param bound - A safe integer or a bigint, of 1 or more.
 * @example
 * const [rest, face] = uniform(pad(absorb(shake128.sponge(), seed)), 6);
 */
export function uniform<N extends number | bigint>(s: Squeezing, bound: N): readonly [Squeezing, Drawn<N>] {
  refuseExtraArguments('uniform', arguments, 2);
  const [rest, drawn] = drawIntegers(checkEndless('uniform', s), checkBound('uniform', bound), 1);
  return [rest, drawn[0]];
}

/**
 * What `count` calls of {@link uniform} would draw, and the same `rest`, but fast.
 *
 * @example
 * const [rest, coefficients] = uniforms(stream, 8380417, 256); // FIPS 204's RejNTTPoly
 */
export function uniforms<N extends number | bigint>(
  s: Squeezing,
  bound: N,
  count: number,
): readonly [Squeezing, Drawn<N>[]] {
  const caller = 'uniforms';
  refuseExtraArguments(caller, arguments, 3);
  return drawIntegers(checkEndless(caller, s), checkBound(caller, bound), checkCount(caller, count));
}

/**
 * `count` of the items, from different places and in a random order. The winners of a small draw are the first of a larger one.
 *
 * @example
 * const [rest, winners] = choose(pad(absorb(lottery, seed)), tickets, 3);
 */
export function choose<T>(s: Squeezing, items: readonly T[], count: number): readonly [Squeezing, T[]] {
  refuseExtraArguments('choose', arguments, 3);
  const copy = copyItems('choose', items);
  return drawItems(checkEndless('choose', s), copy, checkCount('choose', count, copy.length));
}

/** All of the items, in a new array and a random order. It is `choose(s, items, items.length)`. */
export function shuffle<T>(s: Squeezing, items: readonly T[]): readonly [Squeezing, T[]] {
  refuseExtraArguments('shuffle', arguments, 2);
  const copy = copyItems('shuffle', items);
  return drawItems(checkEndless('shuffle', s), copy, copy.length);
}

function drawIntegers<N extends number | bigint>(
  s: Squeezing,
  bound: N,
  count: number,
): [Squeezing, Drawn<N>[]] {
  const [output, bits] = [new Output(s), bitsBelow(bound)];
  const size = (bits + 7) >> 3;
  const drawn = new Array<Drawn<N>>(count);
  for (let i = 0; i < count; i++) drawn[i] = drawBelow(output, bound, bits, size * (count - 1 - i));
  return [output.finish(), drawn];
}

/** The first `count` steps of the Fisher-Yates shuffle, in place. */
function drawItems<T>(s: Squeezing, items: T[], count: number): [Squeezing, T[]] {
  const [output, n] = [new Output(s), items.length];
  for (let i = 0; i < count; i++) {
    // Each later draw reads a byte or more, except perhaps the last, whose bound may be 1.
    const j = i + drawBelow(output, n - i, bitsBelow(n - i), Math.max(0, count - i - 2));
    [items[i], items[j]] = [items[j], items[i]];
  }
  return [output.finish(), items.slice(0, count)];
}

/** Rejection sampling: tries integers of `bits` bits until one is below `bound`. `Output` explains `ahead`. */
function drawBelow<N extends number | bigint>(
  output: Output,
  bound: N,
  bits: number,
  ahead: number,
): Drawn<N> {
  for (;;) {
    const x = typeof bound === 'number' ? output.number(bits, ahead) : output.bigint(bits, ahead);
    if (x < bound) return x as Drawn<N>;
  }
}

/** The bit length of `bound − 1`. */
function bitsBelow(bound: number | bigint): number {
  if (typeof bound === 'number' && bound <= 2 ** 32) return 32 - Math.clz32(bound - 1);
  return bitLengthOf(BigInt(bound) - 1n);
}
