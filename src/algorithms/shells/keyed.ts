// The shells of algorithms that take `(key, data, length, { customization })`.
import { type Bytes, checkInput, type Input, type Message } from '../../bytes/input';
import { checkLength, checkOutputLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import type { Plan } from '../../plan/plan';
import { digestOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import type { Strength } from '../types';
import { type Algorithm, algorithm, type Common, commonParams, named } from './algorithm';
import { readCustomization } from './options';

type Definition = (n: Strength, key: Message, customization: Message, length?: number) => Plan;

/** Keyed algorithms that differ in their strength, and in whether their output depends on its length. */
export interface KeyedFamily extends Common {
  /** The definition. It gets a `length` just if the output depends on that. */
  readonly define: Definition;
}

type Call = (key: Input, data: Input, length: number, options?: unknown) => Bytes;

/** The MAC of strength `n`, whose name is `prefix` and that number. Its output depends on its length. */
export function keyedHash(
  prefix: string,
  n: Strength,
  family: KeyedFamily,
): Algorithm<Call, (key: Input, length: number, options?: unknown) => Absorbing> {
  const { define } = family;
  const name = prefix + n;
  const caller = `${name}.sponge`;
  function sponge(key: Input, length: number, options?: unknown): Absorbing {
    refuseExtraOptions(caller, arguments, 3);
    return named(name, checkedPlan(caller, n, define, key, options, checkOutputLength(caller, length)));
  }
  return algorithm(oneCall(name, n, define, true), commonParams(name, n, family), sponge);
}

/** The same for a keyed XOF. */
export function keyedXof(
  prefix: string,
  n: Strength,
  family: KeyedFamily,
): Algorithm<Call, (key: Input, options?: unknown) => Absorbing> {
  const { define } = family;
  const name = prefix + n;
  const caller = `${name}.sponge`;
  function sponge(key: Input, options?: unknown): Absorbing {
    refuseExtraOptions(caller, arguments, 2);
    return named(name, checkedPlan(caller, n, define, key, options));
  }
  return algorithm(oneCall(name, n, define, false), commonParams(name, n, family), sponge);
}

function oneCall(name: string, n: Strength, define: Definition, isBound: boolean): Call {
  return function mac(key, data, length, options) {
    refuseExtraOptions(name, arguments, 4);
    const message = checkInput(name, 'data', data);
    const size = checkLength(name, length);
    const plan = checkedPlan(name, n, define, key, options, isBound ? size : undefined, message);
    return digestOf(name, plan, [message], size);
  };
}

function checkedPlan(
  caller: string,
  n: Strength,
  define: Definition,
  key: unknown,
  options: unknown,
  length?: number,
  message?: Message,
): Plan {
  const customization = readCustomization(caller, options, message, key);
  return define(n, checkInput(caller, 'key', key), customization, length);
}
