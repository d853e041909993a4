// The types that several algorithms share.
import type { Bytes, Input } from '../bytes/input';
import type { Params } from '../machine/params';
import type { Absorbing } from '../sponge/types';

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
