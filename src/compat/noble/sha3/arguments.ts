// What noble takes. What either of its versions takes passes, and the errors are those of version 2.
import { tagOf } from '../../../core/bytes/errors';
import { checkBytes, type CheckedInput } from '../../../core/bytes/input';
import { isUint8Array, toWellFormed } from '../../common/input';

const titled = (name?: string): string => (name === undefined ? '' : `"${name}" `);

/** A view of a `Uint8Array`. noble would read one that is detached as empty. */
export function bytesOf(caller: string, value: unknown, name?: string): Uint8Array {
  if (isUint8Array(value)) return checkBytes(caller, name ?? 'the array', value);
  throw new TypeError(`${titled(name)}expected Uint8Array, got type=${typeof value}`);
}

/** The same, or text, which version 1 takes. */
export function messageOf(caller: string, value: unknown): CheckedInput {
  return typeof value === 'string' ? toWellFormed(value) : bytesOf(caller, value);
}

/** Returns `value` if it is a whole number. */
export function countOf(name: string, value: unknown): number {
  if (typeof value !== 'number') throw new TypeError(`${titled(name)}expected number, got ${typeof value}`);
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new RangeError(`${titled(name)}expected integer >= 0, got ${value}`);
}

/** Returns `value` if it is a number of rounds. Version 1 takes 0, which hashes nothing, and past 24 has no constants. */
export function roundsOf(value: unknown): number {
  const rounds = countOf('rounds', value);
  if (rounds >= 1 && rounds <= 24) return rounds;
  throw new Error('"rounds" expected integer 1..24');
}

/** The length that SHAKE's options ask for. */
export function lengthOf(options: unknown, byDefault: number): number {
  if (options === undefined) return byDefault;
  if (tagOf(options) !== 'Object') throw new TypeError(`"opts" expected object, got type=${typeof options}`);
  const { dkLen } = options as { dkLen?: unknown };
  return dkLen === undefined ? byDefault : countOf('outputLen', dkLen);
}
