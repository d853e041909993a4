// The flaw: two numbers are written one after the other, so that 1 and 11 look like 11 and 1. The kit may use only values that
// the user's arbitrary can draw, whatever its ranges, maps and filters. So it steers the random numbers that the arbitrary gets.
import type * as fc from 'fast-check';
import { draw, drawing, type Run } from '../run';

// Decimal text, hex, and bytes with no leading zero.
const RADIXES = [10n, 16n, 256n];
const DIGITS = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n];
const SHAPES = 4;

// A filter may refuse the steered numbers for ever, so those after this many are random.
const MAX_STEERED = 128;

// Each byte or character of a value takes a random number, so this keeps the search short on large values.
const MAX_NUMBERS = 100_000;

/** Values whose numbers all repeat one digit, and in which each number in turn has one digit more. */
export function* joinedNumbers<A>(values: fc.Arbitrary<A>, run: Run): Generator<A> {
  const ways = DIGITS.flatMap((digit) => RADIXES.map((radix) => ({ radix, digit })));
  const sources = drawing((random) => random.clone());
  let [way, numbers] = [0, 0];
  for (const source of draw(sources, { ...run, numRuns: SHAPES * ways.length })) {
    if (numbers > MAX_NUMBERS) return;
    const { radix, digit } = ways[way++ % ways.length];
    for (let longer = 0, steered = 1; longer < steered; longer++) {
      steered = 0;
      const random = steer(source, (min, max) => {
        numbers++;
        let short = digit;
        while (short < min) short = radix * short + digit;
        const long = radix * short + digit;
        // A narrow range, such as that of a length or a choice, stays random, and gives the value its shape.
        if (long > max || steered === MAX_STEERED) return undefined;
        return steered++ === longer ? long : short;
      });
      yield values.generate(random, undefined).value;
    }
  }
}

/** A copy of `source` that gives what `pick` does, and is random where that is `undefined`. */
function steer(source: fc.Random, pick: (min: bigint, max: bigint) => bigint | undefined): fc.Random {
  const random = source.clone();
  return Object.assign(source.clone(), {
    nextBigInt: (min: bigint, max: bigint) => pick(min, max) ?? random.nextBigInt(min, max),
    nextInt: (min = -(2 ** 31), max = 2 ** 31 - 1) =>
      Number(pick(BigInt(min), BigInt(max)) ?? random.nextInt(min, max)),
  });
}
