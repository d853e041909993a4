// What the checks share: their options, their random cases, and the error that they throw.
import * as fc from 'fast-check';
import { checkInteger, MAX_TOTAL } from '../core/bytes/numbers';
import { sample } from './sample';

/** The options of every check. The defaults are fast-check's, as set by `fc.configureGlobal`. */
export interface CheckOptions {
  /** How many random cases follow the fixed ones, which always run. */
  readonly numRuns?: number | undefined;
  /** Picks the random cases. Pass the seed of a failure to repeat it. */
  readonly seed?: number | undefined;
}

/** One run of the check named `caller`. */
export interface Run {
  readonly caller: string;
  readonly numRuns: number;
  readonly seed: number;
}

/** How a case failed: a sentence, labelled values, and what the user's function threw, if it did. */
export interface Finding {
  readonly problem: string;
  readonly evidence: readonly (readonly [label: string, value: string])[];
  readonly cause?: unknown;
}

const BATCH = 1000;

/** Checks the values of {@link CheckOptions} and fills in the defaults. */
export function startRun(caller: string, { numRuns, seed }: Record<keyof CheckOptions, unknown>): Run {
  const global = fc.readConfigureGlobal();
  return {
    caller,
    numRuns:
      numRuns === undefined
        ? (global.numRuns ?? 100)
        : checkInteger(caller, 'numRuns', numRuns, 0, MAX_TOTAL),
    seed:
      seed === undefined
        ? (global.seed ?? Math.floor(Math.random() * 2 ** 31))
        : checkInteger(caller, 'seed', seed, -MAX_TOTAL, MAX_TOTAL),
  };
}

/** The run's random values, drawn in batches so that memory does not grow with `numRuns`. */
export function* draw<A>(values: fc.Arbitrary<A>, { numRuns, seed }: Run): Generator<A> {
  for (let done = 0; done < numRuns; done += BATCH) {
    yield* sample(values, Math.min(BATCH, numRuns - done), seed + done);
  }
}

/** The error that a failed check throws. */
export function failure({ caller, seed, numRuns }: Run, { problem, evidence, cause }: Finding): Error {
  const rows = [...evidence, ['repeat with', `{ seed: ${seed}, numRuns: ${numRuns} }`]];
  const width = Math.max(...rows.map(([label]) => label.length)) + 1;
  const lines = rows.map(([label, value]) => `  ${`${label}:`.padEnd(width)} ${value}`);
  return new Error([`${caller}: ${problem}`, ...lines].join('\n'), cause === undefined ? {} : { cause });
}
