// The values that users hold, as their types show them.
import type { Params } from './params';

/** A sponge that takes input. It is an immutable value, which only this library can make. */
export interface Absorbing {
  readonly phase: 'absorbing';
  readonly params: Params;
  /** The whole bytes absorbed since the sponge was made: where to resume. */
  readonly position: number;
}

/** A padded sponge, which gives output. Using one twice gives the same bytes twice. */
export interface Squeezing {
  readonly phase: 'squeezing';
  readonly params: Params;
  /** The bytes squeezed since `pad`. */
  readonly position: number;
}

/** A sponge in either phase. */
export type Sponge = Absorbing | Squeezing;

/** A duplex object, in which each call takes input and gives output. Using one twice gives the same bytes twice. */
export interface Duplex {
  readonly phase: 'duplexing';
  readonly params: Params;
  /** The bytes of input that all calls so far have taken. */
  readonly position: number;
}

/** The type of value that has each phase. */
export interface Phases {
  readonly absorbing: Absorbing;
  readonly squeezing: Squeezing;
  readonly duplexing: Duplex;
}

/** The phase of a sponge or a duplex object. */
export type Phase = keyof Phases;
