// A shell checks the arguments of an algorithm's two public forms, and runs its one definition for both.
import { type Params, paramsOf } from '../../machine/params';
import type { AnyPlan } from '../../plan/plan';
import { paramsFor, spongeOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';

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

/** The params that all sponges of an algorithm share: those of `example`, less one that its options decide. */
export function sharedParams(name: string, example: AnyPlan, decided?: 'suffix' | 'leafSize'): Params {
  const params = paramsFor(example, name);
  return decided ? paramsOf({ ...params, [decided]: undefined }) : params;
}

/** The sponge of `plan`, as the algorithm `name`. */
export function named(name: string, plan: AnyPlan): Absorbing {
  return spongeOf(plan, paramsFor(plan, name));
}
