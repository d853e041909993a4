// Byte arrays, and views of them.

/** Bytes that the library returns: a fresh `Uint8Array` that owns its whole buffer, as Web Crypto wants. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** `Uint8Array`. It is read once, since each read of a global is slow in a sandbox such as jest's. */
export const ByteArray: Uint8ArrayConstructor = Uint8Array;

/** The empty byte string. It is shared, and so never returned to a user. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new ByteArray(0);

/** Views `length` bytes from `start`. Unlike `subarray`, it never runs the constructor of a user's subclass. */
export function subarrayOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  // Reading `buffer` moves a short array off the heap, which takes longer than hashing it.
  return length === bytes.length ? bytes : new ByteArray(bytes.buffer, bytes.byteOffset + start, length);
}
