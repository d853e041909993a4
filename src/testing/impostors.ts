// Builds one field that passes for something else: for a long field, by its digest, or for two fields, by their node in a
// tree. Its contents are the inner digests and inputs that the real thing gave.
import { type Fields, replace } from './near-misses';
import type { Prober, Sight } from './prober';
import { firstWhere } from './shrink';
import { carriersOf, contentFor } from './templates';

// A function that refuses long fields most often allows one of the first three.
const LONG_LENGTHS = [255, 4095, 65535, 2 ** 20 + 1];

/** `real`, and what `place` makes of each field that might pass for a part of it. The function takes one of `size`. */
function* impostorsOf(
  prober: Prober,
  real: Fields,
  size: number,
  place: (field: Uint8Array) => Fields,
): Generator<Fields> {
  const sight = prober.see(real);
  if (sight === undefined) return;
  yield real;
  yield* sight.hashes.map(({ output }) => place(output));

  const lengthsWith = (length: number): number[] => place(new Uint8Array(length)).map((each) => each.length);
  const mark = new Uint8Array(0);
  const field = place(mark).indexOf(mark);
  for (const carrier of carriersOf(prober.layoutOf(lengthsWith(size)), field)) {
    for (const text of sight.texts) {
      const content = contentFor({ prober, field, carrier, lengthsWith, usual: size }, text);
      if (content) yield place(content);
    }
  }
}

/** Lists in which one field takes the place of two. The function takes fields of `size`. */
export function* forTwoFields(prober: Prober, size: number): Generator<Fields> {
  for (const length of new Set([0, size, 32])) {
    for (const arity of [2, 3, 4]) {
      const real: Fields = new Array<Uint8Array>(arity).fill(prober.letters(0, length));
      const rest = real.slice(2);
      yield* impostorsOf(prober, real, size, (field) => [field, ...rest]);
      if (arity > 2) yield* impostorsOf(prober, real, size, (field) => [...rest, field]);
      if (arity === 4) yield* impostorsOf(prober, real, size, (field) => [field, field]);
    }
  }
}

/** Lists in which a short field takes the place of the shortest that is no longer taken whole. */
export function* forLongFields(prober: Prober, usual: readonly number[]): Generator<Fields> {
  const fields = prober.fieldsOf(usual);
  const short = prober.see(fields) as Sight;
  for (const [i, size] of usual.entries()) {
    const withLength = (length: number): Fields => replace(fields, i, prober.letters(i % 8, length));
    const isOtherwise = (length: number): boolean => {
      const long = prober.see(withLength(length));
      return long?.hashes.length !== short.hashes.length || sizeOf(long) - sizeOf(short) < length - size;
    };
    const limit = LONG_LENGTHS.find(isOtherwise);
    if (limit === undefined) continue;
    const real = withLength(firstWhere(isOtherwise, size, limit));
    yield* impostorsOf(prober, real, size, (field) => replace(fields, i, field));
  }
}

function sizeOf({ texts }: Sight): number {
  return texts.reduce((sum, { bytes }) => sum + bytes.length, 0);
}
