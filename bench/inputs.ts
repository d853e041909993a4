// Inputs look random but depend only on the arguments, so that two builds' copies of a suite hash the same bytes.
import { createCipheriv } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { inProject } from './spawn';

/** Bytes in a kibibyte. */
export const KIB = 1024;

/** Bytes in a mebibyte. */
export const MIB = 1024 * KIB;

/** Pseudorandom bytes in a plain `Uint8Array`. `seed` is a byte. */
export function randomBytes(length: number, seed = 0): Uint8Array {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  return new Uint8Array(cipher.update(Buffer.alloc(length)));
}

/** `count` pseudorandom messages of `length` bytes, each in its own buffer. */
export function randomMessages(count: number, length: number): Uint8Array[] {
  const all = randomBytes(count * length);
  return Array.from({ length: count }, (_, index) => all.slice(index * length, (index + 1) * length));
}

/** The path of a file of `size` bytes, a multiple of a mebibyte. It is written once, for all suites and builds. */
export function randomFile(size: number): string {
  const path = inProject(`../${size}.bin`);
  if (!existsSync(path)) {
    const piece = randomBytes(MIB);
    // Flushed, so that the disk is not busy with it during a measurement.
    for (let left = size; left > 0; left -= MIB) appendFileSync(path, piece, { flush: left === MIB });
  }
  return path;
}
