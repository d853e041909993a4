// js-sha3's forms of a digest.
import { ByteArray, type Bytes } from '../../core/bytes/arrays';

export { toHex as asHex } from '../../core/bytes/hex';

/** A list of numbers. */
export function asArray(digest: Bytes): number[] {
  const array = new Array<number>(digest.length);
  for (let i = 0; i < digest.length; i++) array[i] = digest[i];
  return array;
}

/** A new buffer. */
export function asArrayBuffer(digest: Bytes): ArrayBuffer {
  const buffer = new ArrayBuffer(digest.length);
  new ByteArray(buffer).set(digest);
  return buffer;
}
