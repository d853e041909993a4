// Builds one field that passes for something else: for a long field, by its digest, or for two fields, by their node in a
// tree. Its contents are the inner digests and inputs that the real thing gave.
import { type Fields, replace } from './near-misses';
import type { Prober, Sight } from './prober';
import { firstWhere } from './shrink';
import { carriersOf, contentFor } from './templates';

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

/**
 * Lists in which a short field takes the place of the shortest that is no longer taken whole.
 *
 * @param steps - The lengths to try for field `i`, until one is refused or is not taken whole.
 */
export function* forLongField(
  prober: Prober,
  usual: readonly number[],
  i: number,
  steps: readonly number[],
): Generator<Fields> {
  const fields = prober.fieldsOf(usual);
  const withLength = (length: number): Fields => replace(fields, i, prober.letters(i % 8, length));
  const treatmentOf = (length: number): string => {
    const sight = prober.see(withLength(length));
    return sight ? `${sight.hashes.length} ${holdsWhole(sight, fields[i][0], length)}` : 'refused';
  };
  const usualTreatment = treatmentOf(usual[i]);
  const isOtherwise = (length: number): boolean => treatmentOf(length) !== usualTreatment;
  const limit = steps.find(isOtherwise);
  if (limit === undefined) return;
  const real = withLength(firstWhere(isOtherwise, usual[i], limit));
  yield* impostorsOf(prober, real, usual[i], (field) => replace(fields, i, field));
}

/** Whether some text has a letter `count` times, as it is or in hex. Its size would not tell, since it may be padded. */
function holdsWhole({ texts }: Sight, letter: number, count: number): boolean {
  const lastDigit = (letter & 15).toString(16).charCodeAt(0);
  return texts.some(({ bytes }) => {
    let found = 0;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === letter || bytes[at] === lastDigit) found++;
    return found >= count;
  });
}
