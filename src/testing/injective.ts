import type * as fc from 'fast-check';
import { wrongType } from '../core/bytes/errors';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { Descents } from './descents';
import { type CheckOptions, draw, failure, type Run, startRun } from './run';
import { showHex, showText } from './show';
import { structureOf } from './structure';
import { subjectOf, threw } from './subject';

const FIXED_CASES = { seed: 1600, numRuns: 200 };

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
  const subject = subjectOf(run, 'f', f);

  const pool = poolOf(values, run);
  if (pool.length < 2) {
    const evidence = [['value', showText(pool[0][0])] as const];
    throw failure(run, { problem: 'all values are structurally equal, so none could be compared', evidence });
  }
  const byOutput = new Map<string, string>();
  for (const [structure, value] of pool) {
    const outcome = subject(() => value);
    if ('thrown' in outcome) {
      const finding = threw('f', outcome.thrown);
      throw failure(run, { ...finding, evidence: [['value', showText(structure)], ...finding.evidence] });
    }
    const earlier = byOutput.get(outcome.hex);
    if (earlier !== undefined) {
      throw failure(run, {
        problem: 'different values give one output',
        evidence: [
          ['first', showText(earlier)],
          ['second', showText(structure)],
          ['output', showHex(outcome.hex)],
        ],
      });
    }
    byOutput.set(outcome.hex, structure);
  }
}

/** The distinct values to try, the smallest first, so that the first collision is a shrunk one. */
function poolOf<A>(values: fc.Arbitrary<A>, run: Run): [structure: string, value: A][] {
  const pool = new Map<string, A>();
  for (const part of [{ ...run, ...FIXED_CASES }, run]) {
    for (const descent of draw(new Descents(values), part)) {
      for (const value of descent) pool.set(structureOf(value), value);
    }
  }
  return [...pool].sort(([a], [b]) => a.length - b.length);
}
