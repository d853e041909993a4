// The flaw: a field can hold the bytes that stand between two fields, so ['a:', 'b'] and ['a', ':b'] hash alike.
// A decimal or hex length with nothing to mark its end has the same flaw, since a field can start with a digit.
import { utf8 } from '../../index';
import { type Fields, onEitherSide, SINGLE_BYTES } from '../fields';
import { LayoutsByEnd } from '../solver';
import { boundariesOf, type Layout, type Tracer } from '../tracer';

const COMMON_DELIMITERS = ['\r\n', ', ', ': ', '; '];

// These go past 16, the first length that has two digits in hex.
const SHORT_LENGTHS = Array.from({ length: 18 }, (_, length) => length);

/** `fields` with each single byte, and each common delimiter, on either side of each boundary. */
export function* guessedDelimiters(fields: Fields): Generator<Fields> {
  for (const delimiter of [...SINGLE_BYTES, ...COMMON_DELIMITERS.map((text) => utf8(text))]) {
    yield* onEitherSide(fields, delimiter);
  }
}

/**
 * Moves each boundary by trying many lengths for the two fields beside it. Where two pairs of lengths give
 * equally long layouts, it solves for the fields that make those the same bytes.
 */
export function* tracedDelimiters(tracer: Tracer, baseLengths: readonly number[]): Generator<Fields> {
  const layouts = tracer.layoutsFor(baseLengths);
  for (const { layoutIndex, left, right, separator } of boundariesOf(layouts)) {
    const earlier = new LayoutsByEnd();
    const span = Math.ceil(separator.length / (layouts[layoutIndex].widths.get(left) as number));
    for (const [x, y] of lengthPairs(span, baseLengths[left])) {
      const lengths = baseLengths.map((length, i) => (i === left ? x : i === right ? y : length));
      const layout: Layout | undefined = tracer.layoutsFor(lengths)[layoutIndex];
      if (layout === undefined) continue;
      for (const pair of earlier.collisionsWith(layout)) yield* pair;
      earlier.add(layout);
    }
  }
}

/** The lengths to try for two fields, shortest first. A field of `span` bytes can hold their separator. */
function lengthPairs(span: number, baseLength: number): number[][] {
  // If a field of 10 bytes starts with '0' or '00', its length reads as 100 or 1,000. A field that is really
  // so long can hold the separator and the next field, so the lengths near a power of ten are worth a try.
  const power = 10 ** String(span + 12).length;
  const nearPower = Array.from({ length: 15 }, (_, i) => power - 12 + i);
  const long = [span, span + 1, span + baseLength, ...nearPower, power + 10];
  const pairs = SHORT_LENGTHS.flatMap((x) => SHORT_LENGTHS.map((y) => [x, y]));
  for (const x of long) for (const y of [0, 1, 10, baseLength]) pairs.push([x, y], [y, x]);
  const distinct = new Map(pairs.map((pair) => [pair.join(), pair]));
  return [...distinct.values()].sort(([a, b], [c, d]) => a + b - c - d);
}
