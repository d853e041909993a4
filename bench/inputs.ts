import { randomFillSync } from 'node:crypto';

/** Bytes in a kibibyte. */
export const KIB = 1024;

/** Bytes in a mebibyte. */
export const MIB = 1024 * KIB;

/** Random bytes in a plain `Uint8Array`. */
export function randomBytes(length: number): Uint8Array {
  return randomFillSync(new Uint8Array(length));
}

/** `count` random messages of `length` bytes. */
export function randomMessages(count: number, length: number): Uint8Array[] {
  return Array.from({ length: count }, () => randomBytes(length));
}
