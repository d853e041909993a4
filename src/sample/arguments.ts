// The checks of a draw's arguments.
import { checkPositive } from '../core/bytes/bigints';
import { wrongType } from '../core/bytes/errors';
import { checkInteger, MAX_TOTAL } from '../core/bytes/numbers';
import { unsupported, unwrap } from '../core/sponge/value';
import type { Squeezing } from '../index';

// V8 ends the process if an array grows to twice this length.
const MAX_COUNT = 2 ** 26;

/** A padded sponge whose output has no end, since no number of bytes is sure to be enough for a draw. */
export function checkEndless(caller: string, s: Squeezing): Squeezing {
  const state = unwrap(caller, s, 'squeezing');
  if (state.params.outputLength === undefined) return s;
  throw unsupported(caller, 'a sponge with an endless output, such as SHAKE or KMACXOF', state);
}

/** A safe integer or a bigint, of 1 or more. */
export function checkBound<N extends number | bigint>(caller: string, bound: N): N {
  if (typeof bound === 'number') checkInteger(caller, 'bound', bound, 1, MAX_TOTAL);
  else if (typeof bound === 'bigint') checkPositive(caller, 'bound', bound);
  else throw wrongType(caller, 'bound', 'a number or a bigint', bound);
  return bound;
}

/** A number of draws. */
export function checkCount(caller: string, count: unknown, max = MAX_COUNT): number {
  return checkInteger(caller, 'count', count, 0, max);
}

/** A copy of an array. A `Set` is refused, since the result depends on an order that equal sets need not share. */
export function copyItems<T>(caller: string, items: readonly T[]): T[] {
  if (!Array.isArray(items)) throw wrongType(caller, 'items', 'an array', items);
  return [...items];
}
