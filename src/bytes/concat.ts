import { checkLength } from '../errors/numbers';
import { isIterable } from './arrays';
import { ByteArray, type Bytes, checkInput, type Input, type Message } from './input';
import type { Pieces } from './pieces';
import { byteLengthOf, copyOf, writeAt } from './utf8';
import { zero } from './zero';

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

function checkPart(part: unknown, index: number): Message {
  return checkInput('concat', `parts[${index}]`, part);
}

/** Joins checked messages into one new array. Those after the first `count` must be zeros, and are not copied. */
export function join(caller: string, pieces: Pieces, count = pieces.length): Bytes {
  const sizes = pieces.map(byteLengthOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const bytes = new ByteArray(checkLength(caller, total, "the result's length"));
  for (let i = 0, at = 0; i < count; i++) at += writeAt(bytes, at, pieces[i], sizes[i]);
  return bytes;
}
