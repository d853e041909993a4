import type { Message } from './input';
import { byteLengthOf } from './utf8';

/** A byte string as a list of its parts, which may be the caller's own buffers. To join two copies no byte. */
export type Pieces = readonly Message[];

/** The empty string. */
export const NO_PIECES: Pieces = [];

/** `a ‖ b`. */
export function followedBy(a: Pieces, b: Pieces): Pieces {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  // On lists this short, loops beat both `concat` and a spread.
  const both = new Array<Message>(a.length + b.length);
  for (let i = 0; i < a.length; i++) both[i] = a[i];
  for (let i = 0; i < b.length; i++) both[a.length + i] = b[i];
  return both;
}

/** The number of bytes in all the pieces. */
export function sizeOf(pieces: Pieces): number {
  let size = 0;
  for (let i = 0; i < pieces.length; i++) size += byteLengthOf(pieces[i]);
  return size;
}

/** The most bytes that a message can have, found without reading its text. */
export function sizeBound(message: Message): number {
  return typeof message === 'string' ? 3 * message.length : message.length;
}

/** {@link sizeBound} of all the pieces. */
export function sizeBoundOf(pieces: Pieces): number {
  let size = 0;
  for (let i = 0; i < pieces.length; i++) size += sizeBound(pieces[i]);
  return size;
}
