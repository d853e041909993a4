// The checks are synchronous, and from version 5 on, fast-check's `sample` is not.
import * as fc from 'fast-check';
import { shake128 } from '../index';

type Engine = ConstructorParameters<typeof fc.Random>[0];

const BLOCK_SIZE = 168;

/** `count` random values, which `seed` picks. */
export function sample<A>(values: fc.Arbitrary<A>, count: number, seed: number): A[] {
  if (parseInt(fc.__version, 10) < 5) return fc.sample(values, { numRuns: count, seed, examples: [] });
  const { unbiased } = fc.readConfigureGlobal();
  return Array.from({ length: count }, (_, index) => {
    // As in fast-check's own runs, the first values are the likeliest to be small or extreme.
    const bias = unbiased ? undefined : 2 + Math.floor(Math.log10(index + 1));
    return values.generate(new fc.Random(engineOf(`${seed} ${index}`)), bias).value;
  });
}

/** Signed 32-bit integers from SHAKE128 of `name` and a counter, with the methods that `Random` calls. */
function engineOf(name: string, start = 0): Engine {
  let at = start;
  let block: DataView | undefined;
  const engine = {
    clone: (): Engine => engineOf(name, at),
    next(): number {
      const offset = at % BLOCK_SIZE;
      if (block === undefined || offset === 0)
        block = new DataView(shake128(`${name} ${at - offset}`, BLOCK_SIZE).buffer);
      at += 4;
      return block.getInt32(offset);
    },
  };
  return engine as unknown as Engine;
}
