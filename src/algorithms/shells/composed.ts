// The shells of functions that are composed of other algorithms. They are one call each, and have no sponge.
import { type Bytes, checkInput, type Input, type Message } from '../../bytes/input';
import { checkInteger, checkLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import { wrongType } from '../../errors/sponge-error';
import type { Strength, Xof } from '../types';
import type { OptionsReader } from './options';

/** Functions of `(first, second, length, options)` that differ in their strength. */
export interface PairFamily<Options> {
  /** The names of the two inputs. */
  readonly inputs: readonly [string, string];
  readonly read: (caller: string, options: unknown, first: unknown, second: unknown) => Options;
  readonly define: (n: Strength, first: Message, second: Message, length: number, options: Options) => Bytes;
}

/** The function of strength `n`, whose name is `prefix` and that number. */
export function ofTwoInputs<T>(
  prefix: string,
  n: Strength,
  { inputs, read, define }: PairFamily<T>,
): (first: Input, second: Input, length: number, options?: unknown) => Bytes {
  const name = prefix + n;
  return function derive(first, second, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const [a, b] = [checkInput(name, inputs[0], first), checkInput(name, inputs[1], second)];
    return define(n, a, b, checkLength(name, length), read(name, options, a, b));
  };
}

/** The function of `(xof, data, length, options)`, where `xof` is a SHAKE. */
export function overShake<T>(
  name: string,
  maxLength: number,
  read: OptionsReader<T>,
  define: (n: Strength, data: Message, length: number, options: T) => Bytes,
): (xof: Xof, data: Input, length: number, options: unknown) => Bytes {
  return function expand(xof, data, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const n = strengthOf(name, xof);
    const message = checkInput(name, 'data', data);
    return define(
      n,
      message,
      checkInteger(name, 'length', length, 0, maxLength),
      read(name, options, message),
    );
  };
}

// It may be that of another copy of the library, so it is known by its name.
function strengthOf(caller: string, xof: Xof): Strength {
  const name = typeof xof === 'function' && xof.params?.name;
  if (name === 'shake128' || name === 'shake256') return name === 'shake128' ? 128 : 256;
  throw wrongType(caller, 'xof', 'shake128 or shake256', xof);
}
