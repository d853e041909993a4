// A trailer is input that is absorbed last, just before the padding, such as KMAC's right_encode(L).
import type { CheckedInput } from '../bytes/input';
import { copyOf } from '../bytes/utf8';

/** A linked list, in the order of absorption. Its bytes never change, so sponges share them. */
export interface Trailer {
  readonly bytes: ArrayLike<number>;
  readonly next: Trailer | undefined;
}

/** The trailer that starts with a copy of `message`, and goes on with `next`. */
export function prependTrailer(next: Trailer | undefined, message: CheckedInput): Trailer | undefined {
  return message.length === 0 ? next : { bytes: copyOf(message), next };
}

/** The bytes of a trailer, as pieces. They must not be changed. */
export function trailerPieces(trailer: Trailer | undefined): Uint8Array[] {
  if (!trailer) return [];
  // An empty array would grow by 17 elements at its first `push`.
  const pieces = [trailer.bytes as Uint8Array];
  for (let link = trailer.next; link; link = link.next) pieces.push(link.bytes as Uint8Array);
  return pieces;
}
