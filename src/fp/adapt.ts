// What makes a data-last function of one of the library's.
import { ByteArray } from '../core/bytes/arrays';
import { type CheckedInput, checkInput } from '../core/bytes/input';

/**
 * Checks an `Input` and keeps it as it is now, so that a later change to the caller's buffer changes nothing.
 */
export function snapshot(caller: string, data: unknown, name = 'data'): CheckedInput {
  const message = checkInput(caller, name, data);
  return typeof message === 'string' ? message : new ByteArray(message);
}

/** Turns the library's `[next, result]` into `State`'s `[result, next]`. */
export function swap<S, A>(pair: readonly [S, A]): [A, S] {
  return [pair[1], pair[0]];
}
