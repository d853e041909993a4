// The limits on lengths, and the checks of arguments that are numbers.
import { spongeError, wrongType } from './errors';

/** The most bytes that one call returns. */
export const MAX_OUTPUT = 0x7fffffff;

/** The most bytes that a sponge takes in or gives out in all: 2^53 − 1. */
export const MAX_TOTAL = 9007199254740991;

/** SP 800-185, section 8.4.2: a tag has at least 32 bits. */
export const MIN_TAG_LENGTH = 4;

/** Returns `value` if it is an integer from `min` to `max`, and throws otherwise. */
export function checkInteger(caller: string, name: string, value: unknown, min: number, max: number): number {
  if (typeof value !== 'number') throw wrongType(caller, name, 'a number', value);
  if (!(value >= min && value <= max && value % 1 === 0)) {
    throw spongeError('RANGE', caller, `${name} must be an integer from ${min} to ${max}, got ${value}`);
  }
  // Adding zero turns −0 into 0.
  return value + 0;
}

/** Returns `value` if it is a number of bytes that one call can return, and throws otherwise. */
export function checkLength(caller: string, value: unknown, name = 'length'): number {
  return checkInteger(caller, name, value, 0, MAX_OUTPUT);
}

/** Returns `value` if it can be the length of a sponge's whole output, which may take many calls to squeeze. */
export function checkOutputLength(caller: string, value: unknown): number {
  return checkInteger(caller, 'length', value, 0, MAX_TOTAL);
}

/** Returns `value` if it is one of `choices`, and throws otherwise. */
export function checkChoice<T extends number>(
  caller: string,
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (typeof value !== 'number') throw wrongType(caller, name, 'a number', value);
  if (!choices.includes(value as T)) {
    throw spongeError('RANGE', caller, `${name} must be one of ${choices.join(', ')}, got ${value}`);
  }
  return value as T;
}
