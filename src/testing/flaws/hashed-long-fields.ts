// The flaw: a function replaces a long field by its digest, and takes a short one as it is. Then a long field
// collides with the short field that holds its digest.
import { type Fields, replace } from '../fields';
import { bisect } from '../shrink';
import { substitutions } from '../solver';
import type { Trace, Tracer } from '../tracer';

/**
 * Finds the length from which field `i` is treated differently. It gives the list with a field of that length,
 * and the lists with a short field in its place.
 *
 * @param longLengths - The lengths to try, until the function treats one differently from the base length.
 */
export function* hashedLongField(
  tracer: Tracer,
  baseLengths: readonly number[],
  i: number,
  longLengths: readonly number[],
): Generator<Fields> {
  const fields = tracer.fieldsOf(baseLengths);
  const withLength = (length: number): Fields => replace(fields, i, tracer.letters(i % 8, length));
  const treatmentOf = (length: number): string => {
    const trace = tracer.trace(withLength(length));
    return trace ? `${trace.hashes.length} ${holdsWholeField(trace, fields[i][0], length)}` : 'refused';
  };
  const baseTreatment = treatmentOf(baseLengths[i]);
  const isDifferent = (length: number): boolean => treatmentOf(length) !== baseTreatment;
  const longLength = longLengths.find(isDifferent);
  if (longLength === undefined) return;
  const original = withLength(bisect(isDifferent, baseLengths[i], longLength));
  yield* substitutions(tracer, original, baseLengths[i], (field) => replace(fields, i, field));
}

/** Whether an encoding has `letter` `count` times, as it is or in hex. Padding makes its size no guide to that. */
function holdsWholeField({ encodings }: Trace, letter: number, count: number): boolean {
  const lastDigit = (letter & 15).toString(16).charCodeAt(0);
  return encodings.some(({ bytes }) => {
    let found = 0;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === letter || bytes[at] === lastDigit) found++;
    return found >= count;
  });
}
