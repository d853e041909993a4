// The shells of functions that are composed of other algorithms. They are one call each, and have no sponge.
import { type Bytes, checkInput, type Input, type Message } from '../../bytes/input';
import { checkInteger, MAX_OUTPUT } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import { wrongType } from '../../errors/sponge-error';
import type { Strength, Xof } from '../types';

/** Functions of `(first, second, length, options)` that differ in their strength. */
export interface PairFamily<Options> {
  /** The names of the two inputs. */
  readonly inputs: readonly [string, string];
  readonly minLength: number;
  readonly read: (caller: string, options: unknown, first: Message, second: Message) => Options;
  readonly define: (n: Strength, first: Message, second: Message, length: number, options: Options) => Bytes;
}

/** The function of strength `n`, whose name is `prefix` and that number. */
export function ofTwoInputs<T>(
  prefix: string,
  n: Strength,
  { inputs, minLength, read, define }: PairFamily<T>,
): (first: Input, second: Input, length: number, options?: unknown) => Bytes {
  const name = prefix + n;
  return function derive(first, second, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const [a, b] = [checkInput(name, inputs[0], first), checkInput(name, inputs[1], second)];
    return define(
      n,
      a,
      b,
      checkInteger(name, 'length', length, minLength, MAX_OUTPUT),
      read(name, options, a, b),
    );
  };
}

/** The function of `(xof, data, length, options)`, where `xof` is a SHAKE. */
export function overShake<T>(
  name: string,
  maxLength: number,
  read: (caller: string, options: unknown, data: Message, n: Strength) => T,
  define: (n: Strength, data: Message, length: number, options: T) => Bytes,
): (xof: Xof, data: Input, length: number, options: unknown) => Bytes {
  return function expand(xof, data, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const n = strengthOf(name, xof);
    const message = checkInput(name, 'data', data);
    const size = checkInteger(name, 'length', length, 0, maxLength);
    return define(n, message, size, read(name, options, message, n));
  };
}

// It may be that of another copy of the library, so it is known by its name.
function strengthOf(caller: string, xof: Xof): Strength {
  const name = typeof xof === 'function' && xof.params?.name;
  if (name === 'shake128' || name === 'shake256') return name === 'shake128' ? 128 : 256;
  throw wrongType(caller, 'xof', 'shake128 or shake256', xof);
}
