import { randomFillSync } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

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

/** Lends `use` a temporary file of `size` bytes, a multiple of a mebibyte. */
export async function withRandomFile<T>(size: number, use: (path: string) => T | Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'keccak-sponge-bench-'));
  try {
    await writeFile(join(folder, 'data'), new Array<Uint8Array>(size / MIB).fill(randomBytes(MIB)));
    return await use(join(folder, 'data'));
  } finally {
    await rm(folder, { recursive: true });
  }
}
