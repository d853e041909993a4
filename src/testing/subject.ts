// Calls a user's function in such a way that no slip of its own can make a check pass.
import { spongeError, wrongType } from '../core/bytes/errors';
import { checkBytes } from '../core/bytes/input';
import { fromHex, toHex } from '../index';
import { failure, type Finding, type Run } from './run';
import { showHex, showThrown } from './show';

/** An output in hex, which a function that reuses its buffer cannot change later; or what was thrown. */
export type Outcome = { readonly hex: string } | { readonly thrown: unknown };

/** A function under test. `input` makes its argument afresh, in case the function changes it. */
export type Subject<A> = (input: () => A) => Outcome;

/**
 * Wraps `f`, which must return bytes or hex. Its first output is computed twice: random ones would never collide.
 */
export function subjectOf<A>(run: Run, name: string, f: (input: A) => unknown): Subject<A> {
  if (typeof f !== 'function') throw wrongType(run.caller, name, 'a function', f);

  const call: Subject<A> = (input) => {
    let output: unknown;
    try {
      output = f(input());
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

/** The finding that the function `name` threw. */
export function threw(name: string, thrown: unknown): Finding {
  return { problem: `${name} throws`, evidence: [['error', showThrown(thrown)]], cause: thrown };
}
