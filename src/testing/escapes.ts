// Sees what a function makes of the bytes that it escapes, and feeds that back in.
import { concat, equalBytes, toHex } from '../index';
import { bordersOf } from './borders';
import { type Fields, replace, SINGLE_BYTES } from './near-misses';
import type { Prober } from './prober';

const MOST_TOKENS = 4;

/** Lists of fields that may collide. The function takes fields of the lengths `usual`. */
export function* withEscapes(
  prober: Prober,
  usual: readonly number[],
  countVaries: boolean,
): Generator<Fields> {
  const fields = prober.fieldsOf(usual);
  const borders = bordersOf(prober.layoutOf(usual));
  for (const field of fields.keys()) {
    const own = borders.filter(({ left, right }) => field === left || field === right);
    for (const token of [...SINGLE_BYTES, ...own.map(({ glue }) => glue)]) {
      const image = imageOf(prober, fields, field, token);
      if (image === undefined) continue;
      for (const bytes of [token, image]) yield replace(fields, field, bytes);
      for (const bytes of [token, image]) yield replace(fields, field, marked(prober, bytes));
    }
  }
  for (const { left, right, glue } of borders) {
    const image = imageOf(prober, fields, left, glue) ?? imageOf(prober, fields, right, glue);
    const escape = image && surplusOf(image, glue);
    if (escape === undefined) continue;
    // If the escape itself is escaped too late, what shows here is two of it.
    const tokens = [escape, glue, prober.letters(0, 1), ...(escape.length > 1 ? [escape.slice(0, 1)] : [])];
    for (const [a, b] of pairsOfWords(tokens)) {
      const cut = replace(replace(fields, left, a), right, b);
      yield cut;
      if (countVaries && b.length === 0) yield cut.filter((_, i) => i !== right);
    }
  }
}

/** Two runs of letters that no probe has. */
const marksOf = (prober: Prober): Uint8Array[] => [8, 9].map((index) => prober.letters(index, 4));

function marked(prober: Prober, token: Uint8Array): Uint8Array {
  const [open, close] = marksOf(prober);
  return concat(open, token, close);
}

/** What becomes of `token` inside a field, if that is something else. */
function imageOf(prober: Prober, fields: Fields, field: number, token: Uint8Array): Uint8Array | undefined {
  const [open, close] = marksOf(prober);
  for (const { bytes } of prober.see(replace(fields, field, marked(prober, token)))?.texts ?? []) {
    const start = bytes.findIndex((_, at) => holdsAt(bytes, at, open)) + open.length;
    let end = bytes.length - close.length;
    while (end >= start && !holdsAt(bytes, end, close)) end--;
    if (start < open.length || end < start) continue;
    if (!equalBytes(bytes.subarray(start, end), token)) return bytes.slice(start, end);
  }
  return undefined;
}

function holdsAt(bytes: Uint8Array, at: number, part: Uint8Array): boolean {
  return bytes[at] === part[0] && part.every((byte, i) => bytes[at + i] === byte);
}

/** What `image` has before `token`, or else after it. */
function surplusOf(image: Uint8Array, token: Uint8Array): Uint8Array | undefined {
  const size = image.length - token.length;
  if (size <= 0) return undefined;
  if (toHex(image).endsWith(toHex(token))) return image.slice(0, size);
  return toHex(image).startsWith(toHex(token)) ? image.slice(-size) : undefined;
}

/** Each short sequence of tokens, cut in two at each place. The shortest come first. */
function* pairsOfWords(tokens: readonly Uint8Array[]): Generator<readonly [Uint8Array, Uint8Array]> {
  let words: Uint8Array[][] = [[]];
  for (let count = 1; count <= MOST_TOKENS; count++) {
    words = words.flatMap((word) => tokens.map((token) => [...word, token]));
    for (const word of words) {
      for (let cut = 0; cut <= count; cut++)
        yield [concat(...word.slice(0, cut)), concat(...word.slice(cut))];
    }
  }
}
