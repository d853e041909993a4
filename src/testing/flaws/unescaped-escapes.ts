// The flaw: a function escapes its delimiter but not its escape character, so ',' and '\,' both become '\,'.
// To find it, this sees how the function rewrites each byte and each separator, and feeds the result back in.
import { concat, equalBytes, toHex } from '../../index';
import { type Fields, replace, SINGLE_BYTES } from '../fields';
import { boundariesOf, type Tracer } from '../tracer';

/** Some bytes in a field, and the different bytes that the function turns them into. */
type Rewrite = readonly [from: Uint8Array, to: Uint8Array];

const MAX_TOKENS = 4;

/** Lists of fields that hold escaped bytes, escape characters and separators. */
export function* unescapedEscapes(
  tracer: Tracer,
  baseLengths: readonly number[],
  countVaries: boolean,
): Generator<Fields> {
  const fields = tracer.fieldsOf(baseLengths);
  const byteRewrites = fields.map((_, i) => rewritesOf(tracer, fields, i, SINGLE_BYTES));
  for (const [i, rewrites] of byteRewrites.entries()) yield* feedBack(tracer, fields, i, rewrites);

  for (const { left, right, separator } of boundariesOf(tracer.layoutsFor(baseLengths))) {
    const delimiter = undoRewrites(separator, byteRewrites[left]);
    const [inLeft, inRight] = [left, right].map((i) => rewritesOf(tracer, fields, i, [delimiter]));
    yield* feedBack(tracer, fields, left, inLeft);
    yield* feedBack(tracer, fields, right, inRight);
    const escaped = [...inLeft, ...inRight][0]?.[1];
    if (escaped === undefined) continue;

    // The delimiter is escaped. But a field that ends in the escape may still hide the real delimiter after it.
    const escape = escapeIn(escaped, separator);
    const escapes = escape ? [escape, undoRewrites(escape, byteRewrites[left])] : [];
    for (const [a, b] of splitSequences([...escapes, delimiter, tracer.letters(0, 1)])) {
      const split = replace(replace(fields, left, a), right, b);
      yield split;
      if (countVaries && b.length === 0) yield split.filter((_, i) => i !== right);
    }
  }
}

/** Both sides of each rewrite as field `i`, alone and between letters. They collide if `to` is left as it is. */
function* feedBack(tracer: Tracer, fields: Fields, i: number, rewrites: Rewrite[]): Generator<Fields> {
  const [open, close] = markersOf(tracer);
  for (const bytes of rewrites.flat()) yield replace(fields, i, bytes);
  for (const bytes of rewrites.flat()) yield replace(fields, i, concat(open, bytes, close));
}

/** Two runs of letters that no other field has, by which a token between them can be found again. */
function markersOf(tracer: Tracer): Uint8Array[] {
  return [tracer.letters(8, 4), tracer.letters(9, 4)];
}

/** The rewrites of those `tokens` that the function changes when they are inside field `i`. */
function rewritesOf(tracer: Tracer, fields: Fields, i: number, tokens: readonly Uint8Array[]): Rewrite[] {
  const [open, close] = markersOf(tracer);
  return tokens.flatMap((token): Rewrite[] => {
    for (const { bytes } of tracer.trace(replace(fields, i, concat(open, token, close)))?.encodings ?? []) {
      const start = bytes.findIndex((_, at) => holdsAt(bytes, at, open)) + open.length;
      let end = bytes.length - close.length;
      while (end >= start && !holdsAt(bytes, end, close)) end--;
      if (start < open.length || end < start) continue;
      if (!equalBytes(bytes.subarray(start, end), token)) return [[token, bytes.slice(start, end)]];
    }
    return [];
  });
}

/** What a field must hold to become `bytes`, if the function expands single bytes, as from Latin-1 to UTF-8. */
function undoRewrites(bytes: Uint8Array, rewrites: readonly Rewrite[]): Uint8Array {
  const source: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const found = rewrites.find(([, to]) => to.length > 1 && holdsAt(bytes, at, to));
    source.push(found ? found[0][0] : bytes[at]);
    at += found ? found[1].length : 1;
  }
  return Uint8Array.from(source);
}

function holdsAt(bytes: Uint8Array, at: number, part: Uint8Array): boolean {
  return bytes[at] === part[0] && part.every((byte, i) => bytes[at + i] === byte);
}

/** The escape itself: what `escaped` has before the `separator`, or else after it. */
function escapeIn(escaped: Uint8Array, separator: Uint8Array): Uint8Array | undefined {
  const size = escaped.length - separator.length;
  if (size <= 0) return undefined;
  if (toHex(escaped).endsWith(toHex(separator))) return escaped.slice(0, size);
  return toHex(escaped).startsWith(toHex(separator)) ? escaped.slice(-size) : undefined;
}

/** Each short sequence of the tokens, split in two at each place. The shortest come first. */
function* splitSequences(tokens: readonly Uint8Array[]): Generator<readonly [Uint8Array, Uint8Array]> {
  const distinct = [...new Map(tokens.map((token) => [toHex(token), token])).values()];
  let sequences: Uint8Array[][] = [[]];
  for (let count = 1; count <= MAX_TOKENS; count++) {
    sequences = sequences.flatMap((sequence) => distinct.map((token) => [...sequence, token]));
    for (const sequence of sequences) {
      for (let cut = 0; cut <= count; cut++)
        yield [concat(...sequence.slice(0, cut)), concat(...sequence.slice(cut))];
    }
  }
}
