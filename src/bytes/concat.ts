import { checkLength } from '../errors/numbers';
import { ByteArray, type Bytes, checkInput, type Input } from './input';
import type { Pieces } from './pieces';
import { byteLengthOf, writeAt } from './utf8';

/** Joins inputs into one new array. The borders are lost: to keep them, use `absorbItem` or `encodeString`. */
export function concat(...parts: Input[]): Bytes {
  const messages = parts.map((part, i) => checkInput('concat', `parts[${i}]`, part));
  return join('concat', messages);
}

/** Joins checked messages into one new array. Those after the first `count` must be zeros, and are not copied. */
export function join(caller: string, pieces: Pieces, count = pieces.length): Bytes {
  const sizes = pieces.map(byteLengthOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const bytes = new ByteArray(checkLength(caller, total, "the result's length"));
  for (let i = 0, at = 0; i < count; i++) at += writeAt(bytes, at, pieces[i], sizes[i]);
  return bytes;
}
