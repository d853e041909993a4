// Finds where a function puts its fields among the bytes that it hashes. The function is called twice, on fields
// of the same lengths that each repeat one letter, and with other letters the second time. A byte that holds a
// field's letter in both calls belongs to that field. All other bytes are framing.
import { concat, fromHex, toHex } from '../index';
import { recordHashes } from './absorbed-by';
import type { Fields } from './fields';
import type { FunctionUnderTest } from './function-under-test';
import { FRESH_START, type RecordedHash, type StartBlock } from './recorder';

/** Bytes that a function put together: a hash's message, its key and customization, or the function's result. */
export interface Encoding {
  readonly bytes: Uint8Array;
  readonly start: StartBlock;
}

/** What one call of the function hashed. */
export interface Trace {
  readonly hashes: readonly RecordedHash[];
  readonly encodings: readonly Encoding[];
}

/** The owner of a byte that belongs to no field, such as a part of a delimiter, a label, a length or a digest. */
export const FRAMING = -1;

/** An encoding, with the places of the fields in it. */
export interface Layout extends Encoding {
  /** The fields that gave it. */
  readonly fields: Fields;
  /** For each byte, the index of its field, or {@link FRAMING}. */
  readonly owners: Int8Array;
  /** For each field that appears in it, how many bytes spell one of the field's: 1, or 2 for hex. */
  readonly widths: ReadonlyMap<number, number>;
}

/** Two fields that follow each other in one of a call's layouts, and the bytes between them. */
export interface Boundary {
  readonly layoutIndex: number;
  readonly left: number;
  readonly right: number;
  readonly separator: Uint8Array;
}

// Few functions refuse or escape these, and none is a digit of hex.
const LETTERS = [...'ghijklmnopqrstuvwxyz'].map((letter) => letter.charCodeAt(0));

/** Traces the calls of one function, and remembers the layouts that it finds. */
export class Tracer {
  readonly #call: FunctionUnderTest<Fields>;
  readonly #layouts = new Map<string, readonly Layout[]>();
  #letters = LETTERS;

  constructor(call: FunctionUnderTest<Fields>) {
    this.#call = call;
  }

  /** Calls the function on `fields`. Returns undefined if it throws. */
  trace(fields: Fields): Trace | undefined {
    const [outcome, hashes] = recordHashes(() => this.#call(fields));
    if ('thrown' in outcome) return undefined;
    const encodings = hashes.flatMap(({ input, start, prefix, trailer }) => [
      { bytes: input, start },
      { bytes: concat(prefix, trailer), start: FRESH_START },
    ]);
    return { hashes, encodings: [...encodings, { bytes: fromHex(outcome.hex), start: FRESH_START }] };
  }

  /** Puts first the letters that are not in the function's framing, since it may escape or refuse the others. */
  chooseLetters(lengths: readonly number[]): void {
    const encodings = this.trace(lengths.map((length) => new Uint8Array(length).fill(0x61)))?.encodings ?? [];
    const isUsed = (letter: number): number => Number(encodings.some(({ bytes }) => bytes.includes(letter)));
    this.#letters = [...LETTERS].sort((a, b) => isUsed(a) - isUsed(b));
    this.#layouts.clear();
  }

  /** The letter at `index`, `length` times. Letters 0 to 7 are for the first call, and 8 to 15 for the second. */
  letters(index: number, length: number): Uint8Array {
    return new Uint8Array(length).fill(this.#letters[index]);
  }

  /** The fields of the first call. */
  fieldsOf(lengths: readonly number[]): Fields {
    return lengths.map((length, i) => this.letters(i % 8, length));
  }

  /** A layout for each encoding that fields of these lengths give. There are none if the function throws. */
  layoutsFor(lengths: readonly number[]): readonly Layout[] {
    const key = lengths.join();
    const layouts = this.#layouts.get(key) ?? this.#findLayouts(lengths);
    this.#layouts.set(key, layouts);
    return layouts;
  }

  #findLayouts(lengths: readonly number[]): Layout[] {
    const fields = this.fieldsOf(lengths);
    // This gives each of up to 64 fields its own pair of letters across the two calls.
    const others = lengths.map((length, i) => this.letters(8 + ((i + (i >> 3)) % 8), length));
    const first = this.trace(fields);
    const second = first && this.trace(others);
    if (!first || first.encodings.length !== second?.encodings.length) return [];
    const ownerByKey = ownersOfLetters(fields, others);
    return first.encodings.map((each, i) => layoutOf(each, second.encodings[i].bytes, fields, ownerByKey));
  }
}

/** Maps the key of each field's two letters, as they are and in hex, to the index of that field. */
function ownersOfLetters(fields: Fields, others: Fields): Map<number, number> {
  const ownerByKey = new Map<number, number>();
  fields.forEach((field, owner) => {
    if (field.length === 0) return;
    const [a, b] = [field, others[owner]].map((bytes) => concat(toHex(bytes.subarray(0, 1))));
    ownerByKey.set(keyAt(field, others[owner], 0, 1), owner).set(keyAt(a, b, 0, 2), owner);
  });
  return ownerByKey;
}

/** Packs `width` bytes from each of the two calls into one number. Its sign keeps the two widths apart. */
function keyAt(a: Uint8Array, b: Uint8Array, at: number, width: number): number {
  const pair = 256 * a[at] + b[at];
  return width === 1 ? pair : -1 - (65536 * pair + keyAt(a, b, at + 1, 1));
}

/** Finds the owner of each byte of an encoding, by comparing it with the `other` from the second call. */
function layoutOf(
  { bytes, start }: Encoding,
  other: Uint8Array,
  fields: Fields,
  ownerByKey: Map<number, number>,
): Layout {
  const owners = new Int8Array(bytes.length).fill(FRAMING);
  const widths = new Map<number, number>();
  const counts = fields.map(() => 0);
  for (let at = 0; at < bytes.length && bytes.length === other.length; at++) {
    if (bytes[at] === other[at] && bytes[at + 1] === other[at + 1]) continue;
    const width = ownerByKey.has(keyAt(bytes, other, at, 1)) ? 1 : 2;
    const owner = ownerByKey.get(keyAt(bytes, other, at, width));
    if (owner === undefined) continue;
    owners[at] = owners[at + width - 1] = owner;
    at += width - 1;
    if (counts[owner]++ === 0) widths.set(owner, width);
  }
  // A digest may hold a field's letters by chance, so a field counts only if it appears whole.
  for (const owner of widths.keys()) if (counts[owner] % fields[owner].length !== 0) widths.delete(owner);
  return { bytes, start, fields, widths, owners: owners.map((each) => (widths.has(each) ? each : FRAMING)) };
}

/** The boundaries in all the layouts of one call. */
export function boundariesOf(layouts: readonly Layout[]): Boundary[] {
  return layouts.flatMap(({ owners, bytes }, layoutIndex) => {
    const boundaries = new Map<string, Boundary>();
    let last = -1;
    owners.forEach((right, at) => {
      if (right === FRAMING) return;
      const left = owners[last] ?? right;
      if (left !== right)
        boundaries.set(`${left} ${right}`, {
          layoutIndex,
          left,
          right,
          separator: bytes.slice(last + 1, at),
        });
      last = at;
    });
    return [...boundaries.values()];
  });
}
