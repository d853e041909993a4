// The shells of algorithms that take `(data, length, options)`.
import { type Bytes, checkInput, type Input } from '../../bytes/input';
import { checkLength, checkOutputLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import type { AnyPlan } from '../../plan/plan';
import { digestOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import type { Strength } from '../types';
import { type Algorithm, algorithm, type Common, commonParams, named } from './algorithm';
import type { OptionsReader } from './options';

/** Algorithms that differ in their strength, and in whether their output depends on its length. */
export interface Family<Options> extends Common {
  readonly read: OptionsReader<Options>;
  /** The definition. It gets a `length` just if the output depends on that. */
  readonly define: (n: Strength, options: Options, length?: number) => AnyPlan;
}

/** The sponge of an algorithm whose output has no end. */
export type EndlessSponge = (options?: unknown) => Absorbing;

/** The sponge of an algorithm whose output depends on its length. */
export type BoundSponge = (length: number, options?: unknown) => Absorbing;

type Call = (data: Input, length: number, options?: unknown) => Bytes;

/** The XOF of strength `n`, whose name is `prefix` and that number. */
export function xofWithOptions<T>(
  prefix: string,
  n: Strength,
  family: Family<T>,
): Algorithm<Call, EndlessSponge> {
  const name = prefix + n;
  return algorithm(
    oneCall(name, n, family, false),
    commonParams(name, n, family),
    endlessSponge(name, n, family),
  );
}

/** The same for a hash whose output depends on its length. */
export function hashWithOptions<T>(
  prefix: string,
  n: Strength,
  family: Family<T>,
): Algorithm<Call, BoundSponge> {
  const name = prefix + n;
  return algorithm(
    oneCall(name, n, family, true),
    commonParams(name, n, family),
    boundSponge(name, n, family),
  );
}

function oneCall<T>(name: string, n: Strength, { read, define }: Family<T>, isBound: boolean): Call {
  return function hash(data, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    const size = checkLength(name, length);
    const plan = define(n, read(name, options, message), isBound ? size : undefined);
    return digestOf(name, plan, [message], size);
  };
}

/** `.sponge(options)`. */
export function endlessSponge<T>(name: string, n: Strength, { read, define }: Family<T>): EndlessSponge {
  const caller = `${name}.sponge`;
  return function sponge(options) {
    refuseExtraOptions(caller, arguments, 1);
    return named(name, define(n, read(caller, options)));
  };
}

/** `.sponge(length, options)`. */
export function boundSponge<T>(name: string, n: Strength, { read, define }: Family<T>): BoundSponge {
  const caller = `${name}.sponge`;
  return function sponge(length, options) {
    refuseExtraOptions(caller, arguments, 2);
    const size = checkOutputLength(caller, length);
    return named(name, define(n, read(caller, options), size));
  };
}
