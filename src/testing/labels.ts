// Finds two messages on which two functions hash the same bytes, as when one's label is the start of the other's.
import type { Prober, Template } from './prober';
import { carriersOf, endOf, fitted, Shelf, type Slot } from './templates';

// A length before the message may have to spell any byte of the other label.
const EVERY_LENGTH_TO = 255;

/** Where the function puts its message, which may have at most `limit` bytes. */
export function slotsOf(prober: Prober, limit: number): Slot[] {
  const usual = Math.min(2, limit);
  prober.avoidGlue([usual]);
  const lengthsWith = (length: number): number[] => [Math.min(length, limit)];
  return carriersOf(prober.layoutOf([usual]), 0).map((carrier) => ({
    prober,
    field: 0,
    carrier,
    lengthsWith,
    usual,
  }));
}

/** Pairs of different messages, one for each slot, that fill them to the same bytes. The shortest come first. */
export function* meetings(a: Slot, b: Slot): Generator<readonly [Uint8Array, Uint8Array]> {
  const shelf = new Shelf();
  const [own, other] = [templatesOf(a), templatesOf(b)];
  // Long labels need long messages: for the rest of a label, or for all of one that is on the message's other side.
  const ends = [own[0], other[0]].map((template) => (template ? endOf(template) : 0));
  const far = [Math.max(...ends), Math.max(...ends) + 1, ends[0] + ends[1]];
  const withFar = (slot: Slot, near: Template[]): Template[] =>
    [...new Set([...near, ...far.flatMap((end) => fitted(slot, end) ?? [])])].sort(
      (x, y) => endOf(x) - endOf(y),
    );
  withFar(a, own).forEach((template) => shelf.add(template));
  for (const template of withFar(b, other)) {
    for (const [[first], [second]] of shelf.matches(template)) yield [first, second];
  }
}

function templatesOf({ prober, carrier, lengthsWith }: Slot): Template[] {
  return Array.from({ length: EVERY_LENGTH_TO + 1 }).flatMap(
    (_, length) => prober.layoutOf(lengthsWith(length))[carrier] ?? [],
  );
}
