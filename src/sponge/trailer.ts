import { ByteArray } from '../bytes/input';

/** What `pad` absorbs first, latest first. The bytes never change, so values share them. */
export interface Trailer {
  readonly bytes: Uint8Array;
  readonly next: Trailer | undefined;
  /** The length of these bytes and all that follow. */
  readonly size: number;
}

/** A trailer that starts with `bytes`, which become its own, and goes on with `next`. */
export function trailerOf(bytes: Uint8Array, next?: Trailer): Trailer | undefined {
  return bytes.length === 0 ? next : { bytes, next, size: bytes.length + (next?.size ?? 0) };
}

/** A trailer's bytes, in the order in which they are absorbed. They must not be changed. */
export function linksOf(trailer: Trailer | undefined): Uint8Array[] {
  const links: Uint8Array[] = [];
  for (let link = trailer; link; link = link.next) links.push(link.bytes);
  return links;
}

/** The same bytes in one new array, which the caller zeroes. */
export function joinedCopyOf(trailer: Trailer | undefined): Uint8Array {
  const bytes = new ByteArray(trailer?.size ?? 0);
  for (let link = trailer; link; link = link.next) bytes.set(link.bytes, bytes.length - link.size);
  return bytes;
}
