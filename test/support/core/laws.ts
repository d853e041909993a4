import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { KERNELS, useKernel } from '../backends';

/** Checks `actual()` on every backend and accelerator. Oracles are slower than the library, so `expected` is computed once. */
export function equalOnEveryBackend(actual: () => unknown, expected: unknown, what = '') {
  for (const backend of KERNELS) {
    useKernel(backend);
    const result = actual();
    try {
      deepStrictEqual(result, expected);
    } catch (cause) {
      throw new Error(`on ${backend} ${what}: ${(cause as Error).message}`, { cause });
    }
  }
}

/** Asserts a property on a `share` of the configured number of runs. */
export function forAll<T>(samples: fc.Arbitrary<T>, check: (sample: T) => void, share = 1) {
  const numRuns = Math.ceil(share * fc.readConfigureGlobal().numRuns!);
  fc.assert(
    fc.property(samples, (sample) => void check(sample)),
    { numRuns },
  );
}

/** Declares the test that `left` equals `right` for every sample, on every backend. */
export function law<T>(
  name: string,
  samples: fc.Arbitrary<T>,
  left: (sample: T) => unknown,
  right: (sample: T) => unknown,
  share = 1,
) {
  test(name, () =>
    forAll(samples, (sample) => equalOnEveryBackend(() => left(sample), right(sample)), share),
  );
}
