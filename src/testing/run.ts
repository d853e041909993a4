// The options that all checks share, and the random cases that those options pick.
import * as fc from 'fast-check';
import { checkInteger, MAX_TOTAL } from '../core/bytes/numbers';
import { shake128 } from '../index';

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

type Engine = ConstructorParameters<typeof fc.Random>[0];

const BATCH = 1000;
const SHAKE128_RATE = 168;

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

/** An arbitrary that draws with `generate`, and never shrinks. */
export function drawing<A>(generate: (random: fc.Random, bias: number | undefined) => A): fc.Arbitrary<A> {
  return new (class extends fc.Arbitrary<A> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
      return new fc.Value(generate(random, bias), undefined);
    }

    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- A type guard has to name its argument.
    canShrinkWithoutContext(_value: unknown): _value is A {
      return false;
    }

    // Versions of fast-check differ in how to say that there is nothing smaller.
    shrink(): ReturnType<fc.Arbitrary<A>['shrink']> {
      return fc.constant(0).shrink(0, undefined) as ReturnType<fc.Arbitrary<A>['shrink']>;
    }
  })();
}

/** The checks are synchronous. From version 5 on `fc.sample` is not, so there this calls the arbitrary itself. */
function sample<A>(values: fc.Arbitrary<A>, count: number, seed: number): A[] {
  if (parseInt(fc.__version, 10) < 5) return fc.sample(values, { numRuns: count, seed, examples: [] });
  const { unbiased } = fc.readConfigureGlobal();
  return Array.from({ length: count }, (_, index) => {
    // As in fast-check's own runs, the first values are the likeliest to be small or extreme.
    const bias = unbiased ? undefined : 2 + Math.floor(Math.log10(index + 1));
    return values.generate(new fc.Random(engineOf(`${seed} ${index}`)), bias).value;
  });
}

/** Signed 32-bit integers from SHAKE128 of `name` and a counter, with the methods that `fc.Random` calls. */
function engineOf(name: string, start = 0): Engine {
  let at = start;
  let block: DataView | undefined;
  const engine = {
    clone: (): Engine => engineOf(name, at),
    next(): number {
      const offset = at % SHAKE128_RATE;
      if (block === undefined || offset === 0)
        block = new DataView(shake128(`${name} ${at - offset}`, SHAKE128_RATE).buffer);
      at += 4;
      return block.getInt32(offset);
    },
  };
  return engine as unknown as Engine;
}
