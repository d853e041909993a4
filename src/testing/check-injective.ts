import type * as fc from 'fast-check';
import { wrongType } from '../core/bytes/errors';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { collision, failure, showText, threw } from './failure';
import { joinedNumbers } from './flaws/joined-numbers';
import { underTest } from './function-under-test';
import { type CheckOptions, draw, drawing, type Run, startRun } from './run';
import { structureOf } from './structure';

const FIXED_CASES = { seed: 1600, numRuns: 200 };
const MAX_SHRINK_STEPS = 24;
const SHRINK_CHOICES = 16;

/**
 * Throws if `f` gives one output for two structurally different `values`. All samples are pooled, and with
 * them the ones that collide most often: the smaller values that they shrink to, and numbers that could run together.
 *
 * @example
 * const users = fc.record({ name: fc.string(), role: fc.string() });
 * checkInjective(users, ({ name, role }) => tuplehash128([name, role], 32));
 */
export function checkInjective<A>(
  values: fc.Arbitrary<A>,
  f: (value: A) => Uint8Array | string,
  options?: CheckOptions,
): void {
  const caller = 'checkInjective';
  refuseExtraOptions(caller, arguments, 3);
  if (typeof values?.generate !== 'function') throw wrongType(caller, 'values', 'an arbitrary', values);
  const run = startRun(caller, readOptions(caller, options, ['numRuns', 'seed']));
  const call = underTest(run, 'f', f, (value: A) => value);

  const pool = poolOf(values, run);
  if (pool.length < 2) {
    const evidence = [['value', showText(pool[0][0])] as const];
    throw failure(run, { problem: 'all values are structurally equal, so none could be compared', evidence });
  }
  const byOutput = new Map<string, string>();
  for (const [structure, value] of pool) {
    const outcome = call(value);
    if ('thrown' in outcome) throw failure(run, threw('f', outcome.thrown), ['value', showText(structure)]);
    const earlier = byOutput.get(outcome.hex);
    if (earlier !== undefined) {
      throw failure(run, collision('values', showText(earlier), showText(structure), outcome.hex));
    }
    byOutput.set(outcome.hex, structure);
  }
}

/** The distinct values to try, smallest first, so that the first collision needs no shrinking. */
function poolOf<A>(values: fc.Arbitrary<A>, run: Run): [structure: string, value: A][] {
  const pool = new Map<string, A>();
  const add = (value: A): unknown => pool.set(structureOf(value), value);
  const fixed = { ...run, ...FIXED_CASES };
  for (const value of joinedNumbers(values, fixed)) add(value);
  for (const part of [fixed, run])
    for (const drawn of draw(withSmallerValues(values), part)) drawn.forEach(add);
  return [...pool].sort(([a], [b]) => a.length - b.length);
}

/**
 * Draws a value together with the values on a random path through its shrinks. Large random values never collide
 * by luck, but small ones do, such as ['a', ''] and ['', 'a']. For a type that the kit knows nothing about,
 * the arbitrary's own shrinker is the only way to reach them.
 */
function withSmallerValues<A>(values: fc.Arbitrary<A>): fc.Arbitrary<A[]> {
  return drawing((random, bias) => {
    let current = values.generate(random, bias);
    const drawn = [current.value];
    for (let step = 0; step < MAX_SHRINK_STEPS; step++) {
      const smaller = [...values.shrink(current.value_, current.context).take(SHRINK_CHOICES)];
      if (smaller.length === 0) break;
      drawn.push(smaller[0].value);
      current = smaller[random.nextInt(0, smaller.length - 1)];
      drawn.push(current.value);
    }
    return drawn;
  });
}
