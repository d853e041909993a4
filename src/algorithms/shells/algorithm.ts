// A shell checks the arguments of an algorithm's two public forms, and runs its one definition for both.
import { type Params, paramsOf } from '../../machine/params';
import type { AnyPlan } from '../../plan/plan';
import { paramsFor, spongeOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import { rateAt } from '../keccak';
import type { Strength } from '../types';

/** An algorithm's one call, with its params and its sponge. */
export type Algorithm<Call, Start, P = Params> = Call & { readonly params: P; readonly sponge: Start };

/** Joins the three into one frozen function. */
export function algorithm<Call extends object, Start, P>(
  call: Call,
  params: P,
  sponge: Start,
): Algorithm<Call, Start, P> {
  return Object.freeze(Object.assign(call, { params, sponge })) as Algorithm<Call, Start, P>;
}

/**
 * The params that all sponges of a family share. `rounds` is 24 unless it is given. They are stated, so that no
 * definition has to run on import.
 */
export type Common = Pick<Params, 'rounds' | 'suffix' | 'leafSize'>;

/** The params of the algorithm `name`, of strength `n`. */
export function commonParams(name: string, n: Strength, { rounds = 24, suffix, leafSize }: Common): Params {
  return paramsOf({ name, width: 1600, rate: rateAt(n), rounds, suffix, leafSize });
}

/** The sponge of `plan`, as the algorithm `name`. */
export function named(name: string, plan: AnyPlan): Absorbing {
  return spongeOf(plan, paramsFor(plan, name));
}
