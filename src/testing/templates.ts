// Solves for fields: those that make two templates the same bytes, or one template a given text.
import { concat, equalBytes, fromHex } from '../index';
import type { Fields } from './near-misses';
import { GLUE, type Prober, type Template, type Text } from './prober';

const MATCHES_FOR_EACH = 2;
const FITTING_STEPS = 4;

/** Where a text ends, counted from the start of the block in which it began. */
export function endOf({ lead, bytes }: Text): number {
  return lead.offset + bytes.length;
}

/** The indexes of the templates in which a field stands. */
export function carriersOf(layout: readonly Template[], field: number): number[] {
  return layout.flatMap(({ widths }, index) => (widths.has(field) ? index : []));
}

/**
 * The bytes that would take the hash of `text` to where that of `other` is, and then those of `other`. If two sponges
 * are apart just by some bytes within one block, those are the XOR of their states.
 */
function alignedWith({ lead }: Text, other: Text): Uint8Array {
  const ahead = other.lead.offset - lead.offset;
  if (ahead <= 0) return other.bytes.subarray(-ahead);
  const gap = other.lead.block.slice(lead.offset, other.lead.offset);
  return concat(
    gap.map((byte, i) => byte ^ (lead.block[lead.offset + i] ?? 0)),
    other.bytes,
  );
}

/** The fields for which `template` has these bytes in its fields' places, unless they are bad hex. */
function fieldsFrom({ fields, owners, widths }: Template, bytes: Uint8Array): Fields | undefined {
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

/** Different fields for each of two templates with one end, that make them the same bytes, if their glue allows that. */
function overlay(a: Template, b: Template): readonly [Fields, Fields] | undefined {
  const shift = b.lead.offset - a.lead.offset;
  if (shift < 0) return overlay(b, a)?.slice().reverse() as [Fields, Fields] | undefined;
  // With their fields in the same places, the two would get the same fields.
  if (shift === 0 && equalBytes(a.owners, b.owners)) return undefined;
  const theirs = alignedWith(a, b);
  const isFixed = (at: number): boolean => at < shift || b.owners[at - shift] === GLUE;
  for (let at = 0; at < theirs.length; at++) {
    if (a.bytes[at] !== theirs[at] && a.owners[at] === GLUE && isFixed(at)) return undefined;
  }
  // Where both have a field, the choice is free, but that hex must stay hex.
  const takesTheirs = (at: number): boolean =>
    isFixed(at) || (a.owners[at] !== GLUE && a.widths.get(a.owners[at]) === 1);
  const common = a.bytes.map((byte, at) => (takesTheirs(at) ? theirs[at] : byte));
  const [left, right] = [fieldsFrom(a, common), fieldsFrom(b, common.subarray(shift))];
  return left && right && [left, right];
}

/** Templates by their ends, since only those with one end can be the same bytes. */
export class Shelf {
  readonly #byEnd = new Map<number, Template[]>();

  add(template: Template): void {
    const alike = this.#byEnd.get(endOf(template));
    if (alike) alike.push(template);
    else this.#byEnd.set(endOf(template), [template]);
  }

  /** The first few pairs of fields that make one on the shelf and `template` the same bytes. */
  *matches(template: Template): Generator<readonly [Fields, Fields]> {
    let count = 0;
    for (const earlier of this.#byEnd.get(endOf(template)) ?? []) {
      const pair = overlay(earlier, template);
      if (pair) yield pair;
      if (pair && ++count === MATCHES_FOR_EACH) return;
    }
  }
}

/** One field whose length is free, and one of the templates in which it stands. */
export interface Slot {
  readonly prober: Prober;
  readonly field: number;
  readonly carrier: number;
  /** The lengths of all the fields, given that of this one. */
  readonly lengthsWith: (length: number) => readonly number[];
  /** A length that the function takes. */
  readonly usual: number;
}

/** The slot's template with that end, if there is one. Its glue may grow with the field, so this takes a few steps. */
export function fitted(
  { prober, field, carrier, lengthsWith, usual }: Slot,
  end: number,
): Template | undefined {
  for (let step = 0, length = usual; step < FITTING_STEPS && length >= 0; step++) {
    const template: Template | undefined = prober.layoutOf(lengthsWith(length))[carrier];
    if (template === undefined || endOf(template) === end) return template;
    length += Math.round((end - endOf(template)) / (template.widths.get(field) ?? 1));
  }
  return undefined;
}

/** What must be in the slot for its template to be `text`, if the glue should agree. */
export function contentFor(slot: Slot, text: Text): Uint8Array | undefined {
  const template = fitted(slot, endOf(text));
  return template && fieldsFrom(template, alignedWith(template, text))?.[slot.field];
}
