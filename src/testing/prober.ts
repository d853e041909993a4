// Finds where a function puts its fields among the bytes that it hashes. It is called twice, on fields of the same
// lengths that are each one letter over and over. A place that holds a field's letter both times belongs to that field.
import { concat, fromHex, toHex } from '../index';
import { watch } from './absorbed-by';
import type { Fields } from './near-misses';
import { type Lead, NO_LEAD, type Seen } from './recorder';
import type { Outcome } from './subject';

/** Bytes that a function put together: a hash's message, its keys and customization, or the function's own result. */
export interface Text {
  readonly bytes: Uint8Array;
  readonly lead: Lead;
}

/** What one call showed. */
export interface Sight {
  readonly hashes: readonly Seen[];
  readonly texts: readonly Text[];
}

/** The owner of a byte that is no field's: glue, a length or a digest. */
export const GLUE = -1;

/** A text, with the places of the fields in it. */
export interface Template extends Text {
  /** The fields that gave it. */
  readonly fields: Fields;
  /** For each byte, the index of its field, or {@link GLUE}. */
  readonly owners: Int8Array;
  /** For each field that stands in it, how many bytes spell one of the field's: 1, or 2 for hex. */
  readonly widths: ReadonlyMap<number, number>;
}

// Few functions refuse or escape these, and none is a digit of hex.
const LETTERS = [...'ghijklmnopqrstuvwxyz'].map((letter) => letter.charCodeAt(0));

/** Looks into one function of some fields. */
export class Prober {
  readonly #call: (fields: Fields) => Outcome;
  readonly #layouts = new Map<string, readonly Template[]>();
  #letters = LETTERS;

  constructor(call: (fields: Fields) => Outcome) {
    this.#call = call;
  }

  /** What the function does with `fields`, unless it throws. */
  see(fields: Fields): Sight | undefined {
    const [outcome, hashes] = watch(() => this.#call(fields));
    if ('thrown' in outcome) return undefined;
    const texts = hashes.flatMap(({ input, lead, before, after }) => [
      { bytes: input, lead },
      { bytes: concat(before, after), lead: NO_LEAD },
    ]);
    return { hashes, texts: [...texts, { bytes: fromHex(outcome.hex), lead: NO_LEAD }] };
  }

  /** Prefers letters that are not in the function's own constants, as a delimiter that it escapes would be. */
  avoidGlue(lengths: readonly number[]): void {
    const texts = this.see(lengths.map((length) => new Uint8Array(length).fill(0x61)))?.texts ?? [];
    const isUsed = (letter: number): number => Number(texts.some(({ bytes }) => bytes.includes(letter)));
    this.#letters = [...LETTERS].sort((a, b) => isUsed(a) - isUsed(b));
    this.#layouts.clear();
  }

  /** `length` times one of the letters that are safe to use. */
  letters(index: number, length: number): Uint8Array {
    return new Uint8Array(length).fill(this.#letters[index]);
  }

  /** The fields of the first of the two calls. */
  fieldsOf(lengths: readonly number[]): Fields {
    return lengths.map((length, i) => this.letters(i % 8, length));
  }

  /** A template for each text that fields of these lengths give. There are none if the function throws. */
  layoutOf(lengths: readonly number[]): readonly Template[] {
    const key = lengths.join();
    const layout = this.#layouts.get(key) ?? this.#probe(lengths);
    this.#layouts.set(key, layout);
    return layout;
  }

  #probe(lengths: readonly number[]): Template[] {
    const fields = this.fieldsOf(lengths);
    // No two of 64 fields have the same pair of letters.
    const others = lengths.map((length, i) => this.letters(8 + ((i + (i >> 3)) % 8), length));
    const first = this.see(fields);
    const second = first && this.see(others);
    if (!first || first.texts.length !== second?.texts.length) return [];
    const places = placesOf(fields, others);
    return first.texts.map((text, i) => templateOf(text, second.texts[i].bytes, fields, places));
  }
}

/** The owner of a byte or two, by what they are in the two calls. */
function placesOf(fields: Fields, others: Fields): Map<number, number> {
  const places = new Map<number, number>();
  fields.forEach((field, owner) => {
    if (field.length === 0) return;
    const [a, b] = [field, others[owner]].map((bytes) => concat(toHex(bytes.subarray(0, 1))));
    places.set(keyAt(field, others[owner], 0, 1), owner).set(keyAt(a, b, 0, 2), owner);
  });
  return places;
}

/** One number for `width` bytes of both calls. The sign keeps the two widths apart. */
function keyAt(a: Uint8Array, b: Uint8Array, at: number, width: number): number {
  const pair = 256 * a[at] + b[at];
  return width === 1 ? pair : -1 - (65536 * pair + keyAt(a, b, at + 1, 1));
}

function templateOf(
  { bytes, lead }: Text,
  other: Uint8Array,
  fields: Fields,
  places: Map<number, number>,
): Template {
  const owners = new Int8Array(bytes.length).fill(GLUE);
  const widths = new Map<number, number>();
  const counts = fields.map(() => 0);
  for (let at = 0; at < bytes.length && bytes.length === other.length; at++) {
    if (bytes[at] === other[at] && bytes[at + 1] === other[at + 1]) continue;
    const width = places.has(keyAt(bytes, other, at, 1)) ? 1 : 2;
    const owner = places.get(keyAt(bytes, other, at, width));
    if (owner === undefined) continue;
    owners[at] = owners[at + width - 1] = owner;
    at += width - 1;
    if (counts[owner]++ === 0) widths.set(owner, width);
  }
  // A digest may hold a pair of letters by chance, but hardly a whole field.
  for (const owner of widths.keys()) if (counts[owner] % fields[owner].length !== 0) widths.delete(owner);
  return { bytes, lead, fields, widths, owners: owners.map((owner) => (widths.has(owner) ? owner : GLUE)) };
}
