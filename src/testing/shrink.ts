// fast-check shrinks only the values that it drew, and one byte at a time. The checks build cases of their
// own, and may be given a slow function, so they shrink in large steps and within a budget.

const MAX_TRIES = 1000;

/**
 * Steps from `value` to the first of `smaller(value)` that still `fails`, for as long as there is one.
 *
 * @param costOf - How much of the budget one try of a value uses up.
 */
export function shrink<A>(
  value: A,
  smaller: (value: A) => Iterable<A>,
  fails: (value: A) => boolean,
  costOf: (value: A) => number = () => 1,
): A {
  let tries = 0;
  const shrinkFrom = (current: A): A => {
    for (const candidate of smaller(current)) {
      if ((tries += costOf(candidate)) > MAX_TRIES) break;
      if (fails(candidate)) return shrinkFrom(candidate);
    }
    return current;
  };
  return shrinkFrom(value);
}

/** Finds an `n` where `holds(n)` and not `holds(n - 1)`, given that it holds for `high` and not for `low`. */
export function bisect(holds: (n: number) => boolean, low: number, high: number): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** `n`, its half, its quarter and so on, down to 1. */
export function* halves(n: number): Generator<number> {
  for (let size = n; size >= 1; size = Math.floor(size / 2)) yield size;
}

/** `bytes` with either end cut off, and then with a range set to zero. */
export function* smallerBytes(bytes: Uint8Array): Generator<Uint8Array> {
  for (const cut of halves(bytes.length)) yield* [bytes.slice(0, -cut), bytes.slice(cut)];
  for (const size of halves(bytes.length)) {
    for (let start = 0; start < bytes.length; start += size) {
      if (bytes.subarray(start, start + size).some(Boolean)) yield bytes.slice().fill(0, start, start + size);
    }
  }
}
