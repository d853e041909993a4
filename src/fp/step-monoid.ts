import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { wrongType } from '../core/bytes/errors';
import { unwrap, wrap } from '../core/sponge/value';
import type { Absorbing } from '../index';
import type { Step } from './steps';

// `concatAll` nests as deep as its list is long. Remembering the halves lets a loop, not the call stack,
// unfold that.
const HALVES = /* @__PURE__ */ new WeakMap<Step, readonly [Step, Step]>();

function unfold(step: Step, start: Absorbing): Absorbing {
  const pending = [step];
  let s = start;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const halves = HALVES.get(next);
    if (halves) pending.push(halves[1], halves[0]);
    else s = next(s);
  }
  return s;
}

/**
 * Joins any number of steps, left to right.
 *
 * @example
 * const absorbAll = foldMap(StepMonoid)(absorbItem);
 * pipe(tuplehash128.sponge(32), absorbAll(['a', 'b']), digest()); // tuplehash128(['a', 'b'], 32)
 */
export const StepMonoid: Monoid<Step> = {
  // Like any step, it gives a value of its own, which can be wiped alone.
  empty: (s) => wrap<'absorbing'>(unwrap('StepMonoid.empty', s, 'absorbing').copy()),
  concat: (first, second) => {
    if (typeof first !== 'function') throw wrongType('StepMonoid.concat', 'first', 'a step', first);
    if (typeof second !== 'function') throw wrongType('StepMonoid.concat', 'second', 'a step', second);
    const both: Step = (s) => unfold(both, s);
    HALVES.set(both, [first, second]);
    return both;
  },
};
