// Concatenation: as a list of pieces, which copies no byte, or into a new array.
import { ByteArray, type Bytes } from './arrays';
import { type CheckedInput, checkInput, type Input } from './input';
import { isIterable } from './lists';
import { checkLength } from './numbers';
import { zero } from './secrets';
import { byteLengthOf, copyOf, maxByteLengthOf, writeAt } from './utf8';

/** The byte string `pieces[0] ‖ pieces[1] ‖ …`. A piece may be the user's own buffer. */
export type Pieces = readonly CheckedInput[];

/** The empty string. */
export const NO_PIECES: Pieces = [];

/** `a ‖ b`. */
export function followedBy(a: Pieces, b: Pieces): Pieces {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return [...a, ...b];
}

/** The number of bytes in all the pieces. */
export function sizeOf(pieces: Pieces): number {
  let size = 0;
  for (let i = 0; i < pieces.length; i++) size += byteLengthOf(pieces[i]);
  return size;
}

/** An upper bound on {@link sizeOf}, which does not read any text. */
export function maxSizeOf(pieces: Pieces): number {
  let size = 0;
  for (let i = 0; i < pieces.length; i++) size += maxByteLengthOf(pieces[i]);
  return size;
}

/** Writes the pieces into `target` from index `at`, where they must fit. Returns the index after the last byte. */
export function writePieces(target: Uint8Array, at: number, pieces: Pieces): number {
  for (let i = 0; i < pieces.length; i++) at += writeAt(target, at, pieces[i]);
  return at;
}

/** Copies the pieces to the start of a new array of `size` bytes. */
export function join(caller: string, pieces: Pieces, size = sizeOf(pieces)): Bytes {
  const bytes = new ByteArray(checkLength(caller, size, "the result's length"));
  writePieces(bytes, 0, pieces);
  return bytes;
}

/** Joins the inputs of one iterable, however many. */
export function concat(parts: Iterable<Input>): Bytes;
/** Joins inputs into one new array. The borders are lost: to keep them, use `absorbItem` or `encodeString`. */
export function concat(...parts: Input[]): Bytes;
export function concat(...given: unknown[]): Bytes {
  if (given.length !== 1 || !isIterable(given[0])) return join('concat', given.map(checkPart));
  // Each part is copied as it comes, since a generator may reuse its buffer.
  const copies: Bytes[] = [];
  try {
    for (const part of given[0]) copies.push(copyOf(checkPart(part, copies.length)));
    return join('concat', copies);
  } finally {
    copies.forEach(zero);
  }
}

function checkPart(part: unknown, index: number): CheckedInput {
  return checkInput('concat', `parts[${index}]`, part);
}
