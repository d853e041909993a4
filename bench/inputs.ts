// Inputs look random but depend only on the arguments, so that two builds hash the same bytes. Files are written
// once, for all suites and builds, and flushed, so that the disk is not busy during a measurement.
import { spawnSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './processes';

/** Bytes in a kibibyte, a mebibyte and a gibibyte. */
export const [KIB, MIB, GIB] = [2 ** 10, 2 ** 20, 2 ** 30];

const FILES_IN_A_FOLDER = 100;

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

/** The path of a file of `size` bytes, a multiple of a mebibyte. */
export function randomFile(size: number): string {
  const path = join(SCRATCH, `${size}.bin`);
  if (existsSync(path)) return path;
  const piece = randomBytes(MIB);
  for (let left = size; left > 0; left -= MIB) appendFileSync(path, piece, { flush: left === MIB });
  return path;
}

/** The name, within `SCRATCH`, of a tree of `count` different files, whose sizes lie evenly between two bounds. */
export function randomTree(count: number, least: number, most: number): string {
  const name = `${count}x${most}`;
  if (existsSync(join(SCRATCH, name))) return name;
  const bytes = randomBytes(count + most);
  for (let index = 0; index < count; index++) {
    const folder = join(SCRATCH, name, `folder-${Math.floor(index / FILES_IN_A_FOLDER)}`);
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(folder, { recursive: true });
    // A prime stride gives neighbours unlike sizes.
    const size = least + ((index * 2377) % (most - least + 1));
    writeFileSync(join(folder, `file-${index}.bin`), bytes.subarray(index, index + size));
  }
  spawnSync('sync');
  return name;
}
