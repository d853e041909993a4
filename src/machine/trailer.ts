import type { Message } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import { copyOf } from '../bytes/utf8';

/** What `pad` absorbs first, latest first. The bytes never change, so values share them. */
export interface Trailer {
  readonly bytes: ArrayLike<number>;
  readonly next: Trailer | undefined;
  /** The length of these bytes and all that follow. */
  readonly size: number;
}

/** A trailer that starts with a copy of `message`, and goes on with `next`. */
export function trailerBefore(next: Trailer | undefined, message: Message): Trailer | undefined {
  if (message.length === 0) return next;
  const bytes = copyOf(message);
  return { bytes, next, size: bytes.length + (next?.size ?? 0) };
}

/** A trailer of copies of `pieces`. */
export function trailerOf(pieces: Pieces): Trailer | undefined {
  return pieces.reduceRight(trailerBefore, undefined);
}

/** A trailer's own bytes, in the order in which they are absorbed. They must not be changed. */
export function linksOf(trailer: Trailer | undefined): Uint8Array[] {
  const links: Uint8Array[] = [];
  for (let link = trailer; link; link = link.next) links.push(link.bytes as Uint8Array);
  return links;
}
