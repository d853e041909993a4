import * as fc from 'fast-check';
import { checkInteger } from '../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { equalBytes } from '../index';
import { messages } from './arbitraries';
import { informedCases } from './informed-cases';
import { type Fields, fixedCases, neighbours } from './near-misses';
import { Prober } from './prober';
import { type CheckOptions, draw, failure, type Finding, type Run, startRun } from './run';
import { showFields, showHex, showThrown } from './show';
import { halves, shrink, smallerBytes } from './shrink';
import { type Outcome, subjectOf } from './subject';

/** The options of {@link checkUnambiguous}. */
export interface UnambiguousOptions extends CheckOptions {
  /** How many fields `f` takes, from 1 to 64. By default the number varies. */
  readonly arity?: number | undefined;
}

/** Two different lists of fields. */
type Pair = readonly [Fields, Fields];

const MAX_ARITY = 64;

/**
 * Throws if it finds two lists of fields for which `f` gives one output. It tries the pairs that defeat plain
 * concatenation, delimiters, zero padding, dropped empty fields and length prefixes that wrap. Then it sees what `f` gives to
 * this library's hashes, and builds fields from the glue, the escapes and the inner digests. Last come random ones. It skips
 * fields on which `f` throws, and fails if that leaves nothing to compare.
 *
 * @example
 * checkUnambiguous((fields) => tuplehash128(fields, 32));
 * checkUnambiguous(([user, role]) => sha3_256(concat(user, ':', role)), { arity: 2 }); // throws
 */
export function checkUnambiguous(
  f: (fields: Uint8Array[]) => Uint8Array | string,
  options?: UnambiguousOptions,
): void {
  const caller = 'checkUnambiguous';
  refuseExtraOptions(caller, arguments, 2);
  const given = readOptions(caller, options, ['arity', 'numRuns', 'seed']);
  const arity =
    given.arity === undefined ? undefined : checkInteger(caller, 'arity', given.arity, 1, MAX_ARITY);
  const run = startRun(caller, given);
  const subject = subjectOf(run, 'f', f);
  const outcomeOf = (fields: Fields): Outcome => subject(() => fields.map((field) => field.slice()));

  const byOutput = new Map<string, Fields>();
  let firstThrown: unknown;
  for (const fields of cases(run, arity, new Prober(outcomeOf))) {
    const outcome = outcomeOf(fields);
    if ('thrown' in outcome) {
      firstThrown ??= outcome.thrown;
      continue;
    }
    const earlier = byOutput.get(outcome.hex);
    if (!earlier) byOutput.set(outcome.hex, fields);
    else if (!sameFields(earlier, fields))
      throw failure(run, collision([earlier, fields], outcome.hex, outcomeOf, arity === undefined));
  }
  if (byOutput.size < 2) {
    throw failure(run, {
      problem: 'f throws on so many fields that no two outputs could be compared',
      evidence: [['first error', showThrown(firstThrown)]],
      cause: firstThrown,
    });
  }
}

function* cases(run: Run, arity: number | undefined, prober: Prober): Generator<Fields> {
  yield* fixedCases(arity === undefined ? [0, 1, 2, 3] : [arity]);
  yield* informedCases(prober, arity);
  const field = fc.oneof(fc.uint8Array({ maxLength: 8 }), messages({ maxLength: 340 }));
  const lists = fc.array(field, { minLength: arity ?? 0, maxLength: arity ?? 6, size: 'max' });
  for (const fields of draw(lists, run)) yield* neighbours(fields, arity === undefined);
}

function sameFields(a: Fields, b: Fields): boolean {
  return a.length === b.length && a.every((field, i) => equalBytes(field, b[i]));
}

/** Shrinks a pair that gave the one output `hex`, and describes it. */
function collision(
  pair: Pair,
  hex: string,
  outcomeOf: (fields: Fields) => Outcome,
  countVaries: boolean,
): Finding {
  let output = hex;
  const [first, second] = shrink(
    pair,
    (current) => smallerPairs(current, countVaries),
    ([a, b]) => {
      if (sameFields(a, b)) return false;
      const [left, right] = [outcomeOf(a), outcomeOf(b)];
      if ('thrown' in left || 'thrown' in right || left.hex !== right.hex) return false;
      output = left.hex;
      return true;
    },
  );
  return {
    problem: 'different fields give one output',
    evidence: [
      ['first', showFields(first)],
      ['second', showFields(second)],
      ['output', showHex(output)],
    ],
  };
}

// A collision seldom survives an edit to one side, so each edit is made to both.
function* smallerPairs([a, b]: Pair, countVaries: boolean): Generator<Pair> {
  if (countVaries && a.length > 0 && b.length > 0)
    yield* [
      [a.slice(0, -1), b.slice(0, -1)],
      [a.slice(1), b.slice(1)],
    ] as const;
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const withField = (left: Uint8Array, right: Uint8Array): Pair => [
      a.map((field, j) => (j === i ? left : field)),
      b.map((field, j) => (j === i ? right : field)),
    ];
    if (equalBytes(a[i], b[i])) {
      for (const smaller of smallerBytes(a[i])) yield withField(smaller, smaller);
      continue;
    }
    for (const cut of halves(Math.min(a[i].length, b[i].length))) {
      yield withField(a[i].slice(cut), b[i].slice(cut));
      yield withField(a[i].slice(0, -cut), b[i].slice(0, -cut));
    }
  }
}
