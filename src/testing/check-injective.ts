import * as fc from 'fast-check';
import { wrongType } from '../core/bytes/errors';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { collision, failure, showText, threw } from './failure';
import { underTest } from './function-under-test';
import { type CheckOptions, draw, type Run, startRun } from './run';
import { structureOf } from './structure';

const FIXED_CASES = { seed: 1600, numRuns: 200 };
const MAX_SHRINK_STEPS = 24;
const SHRINK_CHOICES = 16;

/**
 * Throws if `f` gives one output for two structurally different `values`. All samples are pooled, and with
 * them the smaller values that they shrink to, since those are the ones that collide.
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
  for (const part of [{ ...run, ...FIXED_CASES }, run]) {
    for (const drawn of draw(new WithSmallerValues(values), part)) {
      for (const value of drawn) pool.set(structureOf(value), value);
    }
  }
  return [...pool].sort(([a], [b]) => a.length - b.length);
}

/**
 * Draws a value together with the values on a random path through its shrinks. Large random values never collide
 * by luck, but small ones do, such as ['a', ''] and ['', 'a']. For a type that the kit knows nothing about,
 * the arbitrary's own shrinker is the only way to reach them.
 */
class WithSmallerValues<A> extends fc.Arbitrary<A[]> {
  readonly #values: fc.Arbitrary<A>;

  constructor(values: fc.Arbitrary<A>) {
    super();
    this.#values = values;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A[]> {
    let current = this.#values.generate(random, bias);
    const drawn = [current.value];
    for (let step = 0; step < MAX_SHRINK_STEPS; step++) {
      const smaller = [...this.#values.shrink(current.value_, current.context).take(SHRINK_CHOICES)];
      if (smaller.length === 0) break;
      drawn.push(smaller[0].value);
      current = smaller[random.nextInt(0, smaller.length - 1)];
      drawn.push(current.value);
    }
    return new fc.Value(drawn, undefined);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- A type guard has to name its argument.
  canShrinkWithoutContext(_value: unknown): _value is A[] {
    return false;
  }

  // Versions of fast-check differ in how to say that there is nothing smaller.
  shrink(): ReturnType<fc.Arbitrary<A[]>['shrink']> {
    return fc.constant<A[]>([]).shrink([], undefined);
  }
}
