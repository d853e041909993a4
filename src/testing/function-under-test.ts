// Calls the user's function in such a way that none of its side effects can make a check pass.
import { spongeError, wrongType } from '../core/bytes/errors';
import { checkBytes } from '../core/bytes/input';
import { fromHex, toHex } from '../index';
import { failure, showHex, showThrown } from './failure';
import type { Run } from './run';

/** What a call returned or threw. An output is kept as hex, in case the function reuses its buffer. */
export type Outcome = { readonly hex: string } | { readonly thrown: unknown };

/** The user's function, wrapped by {@link underTest}. */
export type FunctionUnderTest<A> = (input: A) => Outcome;

/**
 * Wraps `f`, which must return bytes or hex. Each call gets a `copy` of its input, in case `f` changes it. The
 * first output is computed twice, because a function with random outputs would never show a collision.
 */
export function underTest<A, Copy>(
  run: Run,
  name: string,
  f: (input: Copy) => unknown,
  copy: (input: A) => Copy,
): FunctionUnderTest<A> {
  if (typeof f !== 'function') throw wrongType(run.caller, name, 'a function', f);

  const call: FunctionUnderTest<A> = (input) => {
    let output: unknown;
    try {
      output = f(copy(input));
    } catch (thrown) {
      return { thrown };
    }
    return { hex: toHex(checkResult(run.caller, `the result of ${name}`, output)) };
  };

  let repeated = false;
  return (input) => {
    const outcome = call(input);
    if (repeated || 'thrown' in outcome) return outcome;
    repeated = true;
    const again = call(input);
    if ('hex' in again && again.hex === outcome.hex) return outcome;
    throw failure(run, {
      problem: `${name} gives two results for one input`,
      evidence: [
        ['first', showHex(outcome.hex)],
        ['second', 'hex' in again ? showHex(again.hex) : showThrown(again.thrown)],
      ],
    });
  };
}

function checkResult(caller: string, name: string, result: unknown): Uint8Array {
  if (typeof result !== 'string') return checkBytes(caller, name, result, 'bytes or hex');
  try {
    return fromHex(result);
  } catch {
    throw spongeError('INPUT', caller, `${name} must be bytes or hex, got other text`);
  }
}
