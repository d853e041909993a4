// Plans that start from a state which exists already.
import { NO_PIECES } from '../bytes/pieces';
import type { Sealed } from '../machine/engines/engine';
import type { PlainEngine } from '../machine/engines/plain';
import { engineAfter, PlainStart } from '../machine/start';
import type { HashPlan } from './nested';
import { type Plan, planOf } from './plan';

/** The plan that goes on from a copy of `engine`. */
export function resumed(engine: Sealed<PlainEngine>, outputLength: number): HashPlan {
  // The zero state need not enter the kernel.
  const isZero = engine.offset === 0 && engine.words.every((word) => word === 0);
  return planOf(
    new PlainStart(engine.shape, isZero ? undefined : engine.clone()),
    NO_PIECES,
    NO_PIECES,
    outputLength,
  ) as HashPlan;
}

/** An equal plan, whose input is absorbed now and not at each run. Its state is never wiped: it must be public. */
export function precomputed({ start, input, trailer, outputLength, grain }: Plan): Plan {
  return planOf(
    new PlainStart(start.shape, engineAfter(start, input)),
    NO_PIECES,
    trailer,
    outputLength,
    grain,
  );
}
