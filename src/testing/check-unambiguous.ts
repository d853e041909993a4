import * as fc from 'fast-check';
import { checkInteger } from '../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import { equalBytes } from '../index';
import { messages } from './arbitraries';
import { collision, failure, type Finding, showFields, showThrown } from './failure';
import { type Fields, patternFields, replace } from './fields';
import { guessedDelimiters, tracedDelimiters } from './flaws/delimiters';
import { hashedLongField } from './flaws/hashed-long-fields';
import { smallChanges } from './flaws/ignored-changes';
import { leavesAsNodes } from './flaws/merkle-leaf-as-node';
import { unescapedEscapes } from './flaws/unescaped-escapes';
import { wrappingLengths } from './flaws/wrapping-lengths';
import { type FunctionUnderTest, underTest } from './function-under-test';
import { type CheckOptions, draw, type Run, startRun } from './run';
import { halves, shrink, smallerBytes } from './shrink';
import { Tracer } from './tracer';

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
 * concatenation, delimiters, zero padding, dropped empty fields and length prefixes that wrap. Then it sees what
 * `f` gives to this library's hashes, and builds fields from the delimiters, escapes and inner digests in that.
 * Last come random fields. It skips fields on which `f` throws, and fails if that leaves nothing to compare.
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
  const call = underTest(run, 'f', f, (fields: Fields) => fields.map((field) => field.slice()));

  const byOutput = new Map<string, Fields>();
  let firstThrown: unknown;
  for (const fields of cases(run, arity, new Tracer(call))) {
    const outcome = call(fields);
    if ('thrown' in outcome) {
      firstThrown ??= outcome.thrown;
      continue;
    }
    const earlier = byOutput.get(outcome.hex);
    if (!earlier) byOutput.set(outcome.hex, fields);
    else if (!sameFields(earlier, fields))
      throw failure(run, shrunkCollision([earlier, fields], outcome.hex, call, arity === undefined));
  }
  if (byOutput.size < 2) {
    throw failure(run, {
      problem: 'f throws on so many fields that no two outputs could be compared',
      evidence: [['first error', showThrown(firstThrown)]],
      cause: firstThrown,
    });
  }
}

function* cases(run: Run, arity: number | undefined, tracer: Tracer): Generator<Fields> {
  yield* fixedCases(arity);
  yield* tracedCases(tracer, arity);
  const field = fc.oneof(fc.uint8Array({ maxLength: 8 }), messages({ maxLength: 340 }));
  const lists = fc.array(field, { minLength: arity ?? 0, maxLength: arity ?? 6, size: 'max' });
  for (const fields of draw(lists, run)) yield* smallChanges(fields, arity === undefined);
}

/** The cases that are the same for every function, the small ones first. */
function* fixedCases(arity: number | undefined): Generator<Fields> {
  const arities = arity === undefined ? [0, 1, 2, 3] : [arity];
  // A function may refuse empty fields, or want a key or a digest in some, so the cases come in three sizes.
  for (const size of [0, 1, 32]) {
    for (const fields of arities.map((count) => patternFields(count, size))) {
      yield* guessedDelimiters(fields);
      yield* smallChanges(fields, arity === undefined);
    }
  }
  yield* wrappingLengths(arities);
}

/** The cases that are built from what the function is seen to hash. */
function* tracedCases(tracer: Tracer, arity: number | undefined): Generator<Fields> {
  const lengths = findBaseLengths(tracer, arity);
  if (lengths === undefined || !isTraceable(tracer, lengths)) return;
  for (const i of lengths.keys()) yield* hashedLongField(tracer, lengths, i, [255, 4095]);
  yield* tracedDelimiters(tracer, lengths);
  yield* unescapedEscapes(tracer, lengths, arity === undefined);
  if (arity === undefined) yield* leavesAsNodes(tracer, lengths[0]);
  // Very long fields are slow, so they come last. If the number of fields varies, the first stands for all.
  for (const i of arity === undefined ? [0] : lengths.keys())
    yield* hashedLongField(tracer, lengths, i, [65535, 2 ** 20 + 1]);
}

/** The lengths of some fields that the function takes, from which the traced cases start. */
function findBaseLengths(tracer: Tracer, arity: number | undefined): number[] | undefined {
  // Three fields are best, because the middle one has a boundary on each side.
  for (const count of arity === undefined ? [3, 2, 4, 1] : [arity]) {
    for (const size of [1, 32]) {
      const lengths = new Array<number>(count).fill(size);
      tracer.chooseLetters(lengths);
      if (tracer.layoutsFor(lengths).length > 0) return lengths;
    }
  }
  return undefined;
}

/** Whether the function returns its fields unhashed, or uses a hash of this library, if only for long fields. */
function isTraceable(tracer: Tracer, lengths: readonly number[]): boolean {
  // The function's result is always one layout, and each hash adds more.
  const layouts = tracer.layoutsFor(lengths);
  if (layouts.length > 1 || layouts[0].widths.size > 0) return true;
  return Boolean(tracer.trace(tracer.fieldsOf(lengths.map(() => 1024)))?.hashes.length);
}

function sameFields(a: Fields, b: Fields): boolean {
  return a.length === b.length && a.every((field, i) => equalBytes(field, b[i]));
}

/** Shrinks a pair that gave the one output `hex`, and describes it. */
function shrunkCollision(
  pair: Pair,
  hex: string,
  call: FunctionUnderTest<Fields>,
  countVaries: boolean,
): Finding {
  let output = hex;
  const [first, second] = shrink(
    pair,
    (current) => smallerPairs(current, countVaries),
    ([a, b]) => {
      if (sameFields(a, b)) return false;
      const [left, right] = [call(a), call(b)];
      if ('thrown' in left || 'thrown' in right || left.hex !== right.hex) return false;
      output = left.hex;
      return true;
    },
  );
  return collision('fields', showFields(first), showFields(second), output);
}

// A collision seldom survives an edit to one side, so each edit is made to both.
function* smallerPairs([a, b]: Pair, countVaries: boolean): Generator<Pair> {
  if (countVaries && a.length > 0 && b.length > 0) {
    yield [a.slice(0, -1), b.slice(0, -1)];
    yield [a.slice(1), b.slice(1)];
  }
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const withField = (x: Uint8Array, y: Uint8Array): Pair => [replace(a, i, x), replace(b, i, y)];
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
