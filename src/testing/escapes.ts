// Sees what a function makes of the bytes that it escapes or encodes anew, and feeds that back in.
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
  const images = fields.map((_, field) => imagesOf(prober, fields, field, SINGLE_BYTES));
  for (const [field, pairs] of images.entries()) yield* withImages(prober, fields, field, pairs);
  for (const { left, right, glue } of bordersOf(prober.layoutOf(usual))) {
    const typed = sourceOf(glue, images[left]);
    const ofGlue = [left, right].map((field) => imagesOf(prober, fields, field, [typed]));
    yield* [...withImages(prober, fields, left, ofGlue[0]), ...withImages(prober, fields, right, ofGlue[1])];
    const image = ofGlue.flat()[0]?.[1];
    if (image === undefined) continue;
    const escape = surplusOf(image, glue);
    const escapes = escape ? [escape, sourceOf(escape, images[left])] : [];
    for (const [a, b] of pairsOfWords(distinct([...escapes, typed, prober.letters(0, 1)]))) {
      const cut = replace(replace(fields, left, a), right, b);
      yield cut;
      if (countVaries && b.length === 0) yield cut.filter((_, i) => i !== right);
    }
  }
}

/** Some bytes, and the others that they become. */
type Images = readonly (readonly [token: Uint8Array, image: Uint8Array])[];

function imagesOf(prober: Prober, fields: Fields, field: number, tokens: readonly Uint8Array[]): Images {
  return tokens.flatMap((token) => {
    const image = imageOf(prober, fields, field, token);
    return image ? [[token, image] as const] : [];
  });
}

/** Each token and each image as the field, alone and inside it. If an image is left as it is, the two collide. */
function* withImages(prober: Prober, fields: Fields, field: number, images: Images): Generator<Fields> {
  for (const bytes of images.flat()) yield replace(fields, field, bytes);
  for (const bytes of images.flat()) yield replace(fields, field, marked(prober, bytes));
}

/** What a field must hold to become `bytes`, as when text is encoded anew, or an escape is doubled. */
function sourceOf(bytes: Uint8Array, images: Images): Uint8Array {
  const source: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const found = images.find(([, image]) => image.length > 1 && holdsAt(bytes, at, image));
    source.push(found ? found[0][0] : bytes[at]);
    at += found ? found[1].length : 1;
  }
  return Uint8Array.from(source);
}

function distinct(tokens: readonly Uint8Array[]): Uint8Array[] {
  return [...new Map(tokens.map((token) => [toHex(token), token])).values()];
}

/** Two runs of letters that the other fields do not have. */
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
