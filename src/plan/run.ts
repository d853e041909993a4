// The two ways to run a plan: up to its message, which gives a sponge, or through a message, which gives a digest.
import type { Bytes, Message } from '../bytes/input';
import { followedBy, type Pieces } from '../bytes/pieces';
import { observer } from '../machine/observer';
import { type Params, paramsOf } from '../machine/params';
import { type Draft, freshDraft } from '../machine/parts';
import { digestAfter, digestByEngine, engineAfter } from '../machine/start';
import { trailerOf } from '../machine/trailer';
import type { Absorbing } from '../sponge/types';
import { seal } from '../sponge/value';
import type { AnyPlan, BarePlan } from './plan';

/** The first `length` bytes of the plan's output for `message`. `name` is the algorithm's, as in its params. */
export function digestOf(name: string, plan: AnyPlan, message: Pieces, length: number): Bytes {
  const output = digestAfter(plan.start, followedBy(followedBy(plan.input, message), plan.trailer), length);
  observer?.hashed(name, plan, message, output);
  return output;
}

/** The plan as a value, at position 0. It keeps no buffer that the plan borrows. */
export function spongeOf(plan: AnyPlan, params: Params): Absorbing {
  return seal<'absorbing'>(draftOf(plan, params));
}

/** {@link spongeOf}, before it is sealed. */
export function draftOf(plan: AnyPlan, params: Params): Draft {
  const engine = engineAfter(plan.start, plan.input);
  observer?.began(engine, plan);
  return freshDraft(params, engine, plan.grain, 'absorbing', trailerOf(plan.trailer));
}

/** {@link digestOf} with less to do, and less code in a bundle. */
export function digestOfBare(name: string, plan: BarePlan, message: Message, length: number): Bytes {
  const pieces = [message];
  return (
    (observer ? undefined : plan.start.digest(pieces, length)) ?? digestUnfused(name, plan, pieces, length)
  );
}

// To report from the function above would cost a short hash over 1%, even with no observer.
function digestUnfused(name: string, plan: BarePlan, message: Pieces, length: number): Bytes {
  const output = digestByEngine(plan.start, message, length);
  observer?.hashed(name, plan, message, output);
  return output;
}

/** The same for {@link spongeOf}. */
export function spongeOfBare({ start, grain }: BarePlan, params: Params): Absorbing {
  return seal<'absorbing'>(freshDraft(params, start.begin(), grain));
}

/** The params of the plan's sponge, as the algorithm `name`. */
export function paramsFor({ start, outputLength }: AnyPlan, name: string): Params {
  const { rate, rounds, suffix, leafSize } = start.shape;
  return paramsOf({ name, width: 1600, rate, rounds, suffix, outputLength, leafSize });
}
