// Node's errors, by their class and code. Unlike Node's, they show no value, which may be a secret.
import { tagOf } from '../../core/bytes/errors';

/** An error with one of Node's codes. */
export function nodeError(Class: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new Class(message), { code });
}

/** The error for `subject`, which is not `expected`. */
export function invalidType(subject: string, expected: string, value: unknown): Error {
  const got =
    typeof value === 'object' && value !== null ? `an instance of ${tagOf(value)}` : `type ${typeof value}`;
  return nodeError(TypeError, 'ERR_INVALID_ARG_TYPE', `The ${subject} must be ${expected}. Received ${got}`);
}
