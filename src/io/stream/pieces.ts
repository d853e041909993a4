// Other code runs between two pieces of a chunk, and may take the chunk's buffer away.
import { subarrayOf } from '../../core/bytes/arrays';
import type { CheckedInput } from '../../core/bytes/input';
import { inputChanged } from '../../core/bytes/sizes';
import { PIECE } from './pacing';

/** Cuts a chunk into one or more pieces, each of as many bytes or characters as `nextSize` then allows. */
export function* piecesOf<T extends CheckedInput>(
  caller: string,
  chunk: T,
  nextSize = (): number => PIECE,
): Generator<T> {
  const { length } = chunk;
  let start = 0;
  do {
    if (chunk.length < length) throw inputChanged(caller);
    let end = Math.min(start + nextSize(), length);
    if (typeof chunk === 'string' && (chunk.charCodeAt(end - 1) & 0xfc00) === 0xd800) end++;
    yield (typeof chunk === 'string' ? chunk.slice(start, end) : subarrayOf(chunk, start, end - start)) as T;
    start = end;
  } while (start < length);
}
