// The cases of `checkUnambiguous` that are built from what the function is seen to hash.
import { acrossGlue } from './borders';
import { withEscapes } from './escapes';
import { forLongField, forTwoFields } from './impostors';
import type { Fields } from './near-misses';
import type { Prober } from './prober';

// A function may want a key or a digest in some field.
const SIZES = [1, 32];

// The first has a field with a border on each side.
const ARITIES = [3, 2, 4, 1];

// A function may hash nothing with this library but its long fields.
const LONG = 1024;

/** Lists of fields that may collide. There are none for a function that shows nothing of its inside. */
export function* informedCases(prober: Prober, arity: number | undefined): Generator<Fields> {
  const usual = (arity === undefined ? ARITIES : [arity])
    .flatMap((count) => SIZES.map((size) => new Array<number>(count).fill(size)))
    .find((lengths) => (prober.avoidGlue(lengths), prober.layoutOf(lengths).length > 0));
  if (usual === undefined) return;
  const hashesLong = (): boolean =>
    Boolean(prober.see(prober.fieldsOf(usual.map(() => LONG)))?.hashes.length);
  if (!showsItsInside(prober, usual) && !hashesLong()) return;
  for (const i of usual.keys()) yield* forLongField(prober, usual, i, [255, 4095]);
  yield* acrossGlue(prober, usual);
  yield* withEscapes(prober, usual, arity === undefined);
  if (arity === undefined) yield* forTwoFields(prober, usual[0]);
  // These are slow, so they come last. Fields whose number varies are taken to be treated alike.
  for (const i of arity === undefined ? [0] : usual.keys())
    yield* forLongField(prober, usual, i, [65535, 2 ** 20 + 1]);
}

/** Whether it uses a hash of this library, or returns its fields unhashed. */
function showsItsInside(prober: Prober, usual: readonly number[]): boolean {
  const layout = prober.layoutOf(usual);
  return layout.length > 1 || layout[0].widths.size > 0;
}
