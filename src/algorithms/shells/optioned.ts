// The shells of algorithms that take `(data, length, options)`.
import { type Bytes, checkInput, type Input } from '../../bytes/input';
import { checkLength, checkOutputLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import type { AnyPlan } from '../../plan/plan';
import { digestOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import type { Strength } from '../types';
import { type Algorithm, algorithm, named, sharedParams } from './algorithm';
import type { OptionSet } from './options';

/** Makes a plan from checked options. With a `length`, the output depends on it. */
export type Definition<T> = (n: Strength, options: T, length?: number) => AnyPlan;

/** The sponge of an algorithm whose output has no end. */
export type EndlessSponge = (options?: unknown) => Absorbing;

/** The sponge of an algorithm whose output depends on its length. */
export type BoundSponge = (length: number, options?: unknown) => Absorbing;

type Call = (data: Input, length: number, options?: unknown) => Bytes;

/** The member of strength `n` in a `family` of XOFs. */
export function xofWith<T>(
  set: OptionSet<T>,
  family: string,
  n: Strength,
  define: Definition<T>,
): Algorithm<Call, EndlessSponge> {
  const name = family + n;
  const params = sharedParams(name, define(n, set.example), set.decides);
  return algorithm(oneCall(set, name, n, define, false), params, endlessSponge(set, name, n, define));
}

/** The member of strength `n` in a `family` of hashes whose output depends on its length. */
export function hashWith<T>(
  set: OptionSet<T>,
  family: string,
  n: Strength,
  define: Definition<T>,
): Algorithm<Call, BoundSponge> {
  const name = family + n;
  const params = sharedParams(name, define(n, set.example), set.decides);
  return algorithm(oneCall(set, name, n, define, true), params, boundSponge(set, name, n, define));
}

function oneCall<T>(
  set: OptionSet<T>,
  name: string,
  n: Strength,
  define: Definition<T>,
  isBound: boolean,
): Call {
  return function hash(data, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const message = checkInput(name, 'data', data);
    const size = checkLength(name, length);
    return digestOf(define(n, set.read(name, options, message), isBound ? size : undefined), message, size);
  };
}

/** `.sponge(options)`. */
export function endlessSponge<T>(
  set: OptionSet<T>,
  name: string,
  n: Strength,
  define: Definition<T>,
): EndlessSponge {
  const caller = `${name}.sponge`;
  return function sponge(options) {
    refuseExtraOptions(caller, arguments, 1);
    return named(name, define(n, set.read(caller, options)));
  };
}

/** `.sponge(length, options)`. */
export function boundSponge<T>(
  set: OptionSet<T>,
  name: string,
  n: Strength,
  define: Definition<T>,
): BoundSponge {
  const caller = `${name}.sponge`;
  return function sponge(length, options) {
    refuseExtraOptions(caller, arguments, 2);
    const size = checkOutputLength(caller, length);
    return named(name, define(n, set.read(caller, options), size));
  };
}
