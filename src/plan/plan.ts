// A plan is a sponge that has not run yet. It has the verbs of the public API, but they copy and compute nothing.
// It borrows the caller's buffers, so it never outlives the call, and is never public.
import { followedBy, NO_PIECES, type Pieces } from '../bytes/pieces';
import type { Engine } from '../machine/engines/engine';
import type { Grain } from '../machine/parts';
import { type PlainStart, type Start, zeroStart } from '../machine/start';

/** A plan on one Keccak state, unless it names another kind of start. */
export interface Plan<S extends Start<Engine> = PlainStart> {
  readonly start: S;
  /** What comes before the message. */
  readonly input: Pieces;
  /** What comes after it. */
  readonly trailer: Pieces;
  readonly outputLength: number | undefined;
  readonly grain: Grain;
}

/** A plan that adds nothing to its message. */
export interface BarePlan extends Plan {
  readonly input: readonly [];
  readonly trailer: readonly [];
}

/** A plan of any kind. */
export type AnyPlan = Plan<Start<Engine>>;

/** Every plan comes from here, so that all have one layout. */
export function planOf<S extends Start<Engine>>(
  start: S,
  input = NO_PIECES,
  trailer = NO_PIECES,
  outputLength?: number,
  grain: Grain = 'bits',
): Plan<S> {
  return { start, input, trailer, outputLength, grain };
}

/** The sponge on Keccak-p[1600, `rounds`] with blocks of `rate` bytes, whose padding starts with the byte `suffix`. */
export function keccakSponge(rate: number, rounds: number, suffix: number): BarePlan {
  return planOf(zeroStart(rate, rounds, suffix)) as BarePlan;
}

/** The plan that has also taken `pieces`. */
export function absorb<S extends Start<Engine>>(plan: Plan<S>, pieces: Pieces): Plan<S> {
  return planOf(plan.start, followedBy(plan.input, pieces), plan.trailer, plan.outputLength, plan.grain);
}

/** The plan that takes `pieces` after the message, and before any earlier trailer. */
export function withTrailer<S extends Start<Engine>>(plan: Plan<S>, pieces: Pieces): Plan<S> {
  return planOf(plan.start, plan.input, followedBy(pieces, plan.trailer), plan.outputLength, plan.grain);
}

/** The plan whose output ends after `length` bytes, or never if there is none. */
export function withOutputLength<P extends AnyPlan>(plan: P, length?: number): P {
  return planOf(plan.start, plan.input, plan.trailer, length, plan.grain) as P;
}

/** The plan whose message comes in units of `grain`. With `'items'`, each is absorbed as encode_string(item). */
export function taking<S extends Start<Engine>>(grain: Grain, plan: Plan<S>): Plan<S> {
  return planOf(plan.start, plan.input, plan.trailer, plan.outputLength, grain);
}
