// Large random values never collide by luck, but small ones do: ('a', '') and ('', 'a'), or 1 and '1'. An
// arbitrary's own shrinker is the one way to reach the small values of a type that we know nothing about.
import * as fc from 'fast-check';

const MAX_STEPS = 24;
const CHOICES = 16;

/** Draws a value, and with it the values that a random walk meets as it shrinks that value step by step. */
export class Descents<A> extends fc.Arbitrary<A[]> {
  readonly #values: fc.Arbitrary<A>;

  constructor(values: fc.Arbitrary<A>) {
    super();
    this.#values = values;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A[]> {
    let current = this.#values.generate(random, bias);
    const met = [current.value];
    for (let step = 0; step < MAX_STEPS; step++) {
      const smaller = [...this.#values.shrink(current.value_, current.context).take(CHOICES)];
      if (smaller.length === 0) break;
      met.push(smaller[0].value);
      current = smaller[random.nextInt(0, smaller.length - 1)];
      met.push(current.value);
    }
    return new fc.Value(met, undefined);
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
