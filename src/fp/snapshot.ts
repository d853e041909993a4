import { ByteArray } from '../core/bytes/arrays';
import { type CheckedInput, checkInput } from '../core/bytes/input';

/**
 * Checks an `Input` and keeps it as it is now, so that a later change to the caller's buffer changes nothing.
 */
export function snapshot(caller: string, data: unknown): CheckedInput {
  const message = checkInput(caller, 'data', data);
  return typeof message === 'string' ? message : new ByteArray(message);
}
