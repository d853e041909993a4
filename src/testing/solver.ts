// Computes the fields with which a layout has given bytes, or with which two layouts have the same bytes.
// These are only candidates: a check reports them once it has seen the function's outputs collide.
import { concat, equalBytes, fromHex } from '../index';
import type { Fields } from './fields';
import { type Encoding, FRAMING, type Layout, type Tracer } from './tracer';

const MAX_COLLISIONS = 2;
const MAX_RESIZES = 4;

/** Where an encoding ends, counted from the start of the block in which it began. */
export function endOf({ start, bytes }: Encoding): number {
  return start.offset + bytes.length;
}

/**
 * The bytes that the hash of `encoding` must take to end in the same state as that of `target`. If the target's
 * sponge had already taken more of the same block, the XOR of the two blocks gives those bytes.
 */
function bytesToReach({ start }: Encoding, target: Encoding): Uint8Array {
  const ahead = target.start.offset - start.offset;
  if (ahead <= 0) return target.bytes.subarray(-ahead);
  const gap = target.start.block.slice(start.offset, target.start.offset);
  const missing = gap.map((byte, i) => byte ^ (start.block[start.offset + i] ?? 0));
  return concat(missing, target.bytes);
}

/** Reads each field from its place in `bytes`. Returns undefined if a place that must hold hex does not. */
function readFields({ fields, owners, widths }: Layout, bytes: Uint8Array): Fields | undefined {
  try {
    return fields.map((field, i) => {
      const width = widths.get(i);
      if (width === undefined) return field;
      const spelled = bytes.filter((_, at) => owners[at] === i).slice(0, width * field.length);
      return width === 1
        ? spelled
        : fromHex(Array.from(spelled, (code) => String.fromCharCode(code)).join(''));
    });
  } catch {
    return undefined;
  }
}

/**
 * The fields that make two layouts with the same end the same bytes: each takes the other's framing as data.
 * Returns undefined if both have framing at one place, and it differs.
 */
function collidingFields(a: Layout, b: Layout): readonly [Fields, Fields] | undefined {
  const shift = b.start.offset - a.start.offset;
  if (shift < 0) return collidingFields(b, a)?.slice().reverse() as [Fields, Fields] | undefined;
  // With their fields in the same places, the two would get the same fields.
  if (shift === 0 && equalBytes(a.owners, b.owners)) return undefined;
  const bytesOfB = bytesToReach(a, b);
  const isFixedInB = (at: number): boolean => at < shift || b.owners[at - shift] === FRAMING;
  for (let at = 0; at < bytesOfB.length; at++) {
    if (a.bytes[at] !== bytesOfB[at] && a.owners[at] === FRAMING && isFixedInB(at)) return undefined;
  }
  // Where both have a field, either byte would do, except that a field in hex needs hex digits.
  const takesFromB = (at: number): boolean =>
    isFixedInB(at) || (a.owners[at] !== FRAMING && a.widths.get(a.owners[at]) === 1);
  const common = a.bytes.map((byte, at) => (takesFromB(at) ? bytesOfB[at] : byte));
  const [left, right] = [readFields(a, common), readFields(b, common.subarray(shift))];
  return left && right && [left, right];
}

/** Groups layouts by where they end, since only those with the same end can be the same bytes. */
export class LayoutsByEnd {
  readonly #byEnd = new Map<number, Layout[]>();

  add(layout: Layout): void {
    const group = this.#byEnd.get(endOf(layout));
    if (group) group.push(layout);
    else this.#byEnd.set(endOf(layout), [layout]);
  }

  /** The first few pairs of fields that make an added layout and `layout` the same bytes. */
  *collisionsWith(layout: Layout): Generator<readonly [Fields, Fields]> {
    let count = 0;
    for (const added of this.#byEnd.get(endOf(layout)) ?? []) {
      const pair = collidingFields(added, layout);
      if (pair) yield pair;
      if (pair && ++count === MAX_COLLISIONS) return;
    }
  }
}

/** A field whose length the solver may choose, as it appears in one of the function's encodings. */
export interface ResizableField {
  readonly index: number;
  /** A length that the function is known to take. */
  readonly baseLength: number;
  /** That encoding's layout when the field has `length` bytes, unless the function throws. */
  readonly layoutAt: (length: number) => Layout | undefined;
}

/** Field `index`, once for each encoding that holds it. `lengthsWith` gives all lengths from that field's. */
export function resizableFields(
  tracer: Tracer,
  index: number,
  baseLength: number,
  lengthsWith: (length: number) => readonly number[],
): ResizableField[] {
  const layoutsAt = (length: number): readonly Layout[] => tracer.layoutsFor(lengthsWith(length));
  return layoutsAt(baseLength).flatMap(({ widths }, i) =>
    widths.has(index) ? { index, baseLength, layoutAt: (length: number) => layoutsAt(length)[i] } : [],
  );
}

/** Resizes a field until its layout ends at `end`. The framing may grow with it, so this takes a few steps. */
export function layoutEndingAt(field: ResizableField, end: number): Layout | undefined {
  for (let step = 0, length = field.baseLength; step < MAX_RESIZES && length >= 0; step++) {
    const layout = field.layoutAt(length);
    if (layout === undefined || endOf(layout) === end) return layout;
    length += Math.round((end - endOf(layout)) / (layout.widths.get(field.index) ?? 1));
  }
  return undefined;
}

/**
 * `original`, and then lists in which one field may stand for a part of it. That field is either the digest of a
 * hash that `original` gave, or is solved so that one of the original's encodings comes about again.
 *
 * @param listWith - Builds the list around that field.
 */
export function* substitutions(
  tracer: Tracer,
  original: Fields,
  baseLength: number,
  listWith: (field: Uint8Array) => Fields,
): Generator<Fields> {
  const trace = tracer.trace(original);
  if (trace === undefined) return;
  yield original;
  yield* trace.hashes.map(({ output }) => listWith(output));

  const marker = new Uint8Array(0);
  const index = listWith(marker).indexOf(marker);
  const lengthsWith = (size: number): number[] => listWith(new Uint8Array(size)).map(({ length }) => length);
  for (const field of resizableFields(tracer, index, baseLength, lengthsWith)) {
    for (const target of trace.encodings) {
      const layout = layoutEndingAt(field, endOf(target));
      const solved = layout && readFields(layout, bytesToReach(layout, target));
      if (solved) yield listWith(solved[index]);
    }
  }
}
