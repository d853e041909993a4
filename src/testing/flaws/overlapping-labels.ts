// The flaw: two functions add labels to their messages, and one label starts or ends the other. Then the rest
// of the longer label can be a part of a message: 'a' + 'bc' is 'ab' + 'c'.
import { endOf, layoutEndingAt, LayoutsByEnd, type ResizableField, resizableFields } from '../solver';
import type { Layout, Tracer } from '../tracer';

// A length byte before the message may have to equal any byte of the other label.
const EVERY_LENGTH_TO = 255;

/** Each place where a function hashes its message, which may have at most `limit` bytes. */
export function messagePlaces(tracer: Tracer, limit: number): ResizableField[] {
  const baseLength = Math.min(2, limit);
  tracer.chooseLetters([baseLength]);
  return resizableFields(tracer, 0, baseLength, (length) => [Math.min(length, limit)]);
}

/** Pairs of messages, one for each place, with which both would hash the same bytes. The shortest come first. */
export function* collidingMessages(a: ResizableField, b: ResizableField): Generator<Uint8Array[]> {
  const [shortA, shortB] = [shortLayouts(a), shortLayouts(b)];
  // Long labels need long messages. One must hold the rest of a label, or a whole label that stands on its other side.
  const [endA, endB] = [shortA[0], shortB[0]].map((layout) => (layout ? endOf(layout) : 0));
  const longEnds = [Math.max(endA, endB), Math.max(endA, endB) + 1, endA + endB];
  const allLayouts = (place: ResizableField, short: Layout[]): Layout[] => {
    const long = longEnds.flatMap((end) => layoutEndingAt(place, end) ?? []);
    return [...new Set([...short, ...long])].sort((x, y) => endOf(x) - endOf(y));
  };
  const layoutsOfA = new LayoutsByEnd();
  for (const layout of allLayouts(a, shortA)) layoutsOfA.add(layout);
  for (const layout of allLayouts(b, shortB)) {
    for (const [[first], [second]] of layoutsOfA.collisionsWith(layout)) yield [first, second];
  }
}

function shortLayouts({ layoutAt }: ResizableField): Layout[] {
  return Array.from({ length: EVERY_LENGTH_TO + 1 }).flatMap((_, length) => layoutAt(length) ?? []);
}
