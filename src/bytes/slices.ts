import { ByteArray } from './input';

/** No bytes. It is never handed to a caller. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new ByteArray(0);

/** Views `length` bytes from `start`. Unlike `subarray`, it never runs the constructor of a caller's subclass. */
export function sliceOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  // Asking for the buffer of a short array moves it off the heap, which costs more than its hash.
  return length === bytes.length ? bytes : new ByteArray(bytes.buffer, bytes.byteOffset + start, length);
}
