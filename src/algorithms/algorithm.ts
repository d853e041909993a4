// What every algorithm has in common: its shape, and the checks of its options.
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { readOptionsBeside } from '../bytes/options';
import { EMPTY } from '../bytes/slices';
import { rateAt } from '../sponge/definition';
import { paramsOf } from '../sponge/params';
import type { Absorbing, Params } from '../sponge/types';

/** A hash with an output of fixed length. */
export interface Hash {
  /** The digest of `data`. */
  (data: Input): Bytes;
  readonly params: Params & { readonly outputLength: number };
  /** A sponge that has taken no input. */
  readonly sponge: () => Absorbing;
}

/** An extendable-output function: a shorter output is the start of a longer one. */
export interface Xof {
  /** The first `length` bytes of the output for `data`. */
  (data: Input, length: number): Bytes;
  readonly params: Params;
  /** A sponge that has taken no input. */
  readonly sponge: () => Absorbing;
}

/** The options of KMAC, TupleHash and KT. */
export interface CustomizationOptions {
  /** Names this use of the function, so that its outputs are unrelated to those of every other. Empty by default. */
  readonly customization?: Input | undefined;
}

/** A security strength in bits. */
export type Strength = 128 | 256;

/** Joins an algorithm's one-call form, its params and its sponge into one frozen function. */
export function algorithm<Call extends object, P extends Params, Start>(
  call: Call,
  params: P,
  sponge: Start,
): Call & { readonly params: P; readonly sponge: Start } {
  return Object.freeze(Object.assign(call, { params, sponge })) as Call & { params: P; sponge: Start };
}

/** The params of an algorithm on Keccak[1600], less what its arguments decide. */
export function familyParams(name: string, strength: Strength, known: Partial<Params>): Params {
  return paramsOf({ name, width: 1600, rate: rateAt(strength), rounds: 24, ...known });
}

/** Checks an option that is an `Input`, and empty by default. */
export function optionalInput(caller: string, name: string, value: unknown): Message {
  return value === undefined ? EMPTY : checkInput(caller, name, value);
}

/** Checks {@link CustomizationOptions}, whose getters must leave the call's `data` and `key` as they are. */
export function customizationOf(caller: string, options: unknown, data?: unknown, key?: unknown): Message {
  if (options === undefined) return EMPTY;
  const { customization } = readOptionsBeside(caller, options, ['customization'], data, key);
  return optionalInput(caller, 'customization', customization);
}
