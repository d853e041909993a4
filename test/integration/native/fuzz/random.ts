// Choices that depend only on the seed.
import { createCipheriv, createHash } from 'node:crypto';
import { STATE_SIZE } from '../../../../src/core/backend/kernel';
import { SEED } from './setup';

const stream = createCipheriv('aes-256-ctr', createHash('sha256').update(SEED).digest(), Buffer.alloc(16));

let pool = Buffer.alloc(0);
let used = 0;

/** Bytes that no other call returns. */
export function randomBytes(length: number): Uint8Array {
  if (used + length > pool.length) [pool, used] = [stream.update(Buffer.alloc(Math.max(length, 1 << 20))), 0];
  return new Uint8Array(pool.buffer, pool.byteOffset + (used += length) - length, length);
}

/** A whole number from `least` to `most`, which are less than 2³² apart. */
export function between(least: number, most: number): number {
  return least + (randomBytes(4).reduce((word, byte) => 256 * word + byte) % (most - least + 1));
}

/** True once in `times`. */
export function oneIn(times: number): boolean {
  return between(1, times) === 1;
}

/** One of the choices. */
export function pick<A>(...choices: A[]): A {
  return choices[between(0, choices.length - 1)];
}

/** Any rate, but mostly one with code of its own. */
export function randomRate(): number {
  return pick(136, 168, between(1, STATE_SIZE));
}

/** Any number of rounds, but mostly a standard one. */
export function randomRounds(): number {
  return pick(12, 12, 24, 24, between(0, 8), between(0, 255));
}

/** A length up to `most`, often at the edge of a block. It is of few blocks, so that a small rate is not slow. */
export function randomLength(rate: number, most: number): number {
  const blocks = oneIn(8) ? 40 : 3;
  const atEdge = Math.max(0, rate * between(0, blocks) + between(-1, 1));
  return Math.min(most, pick(0, 32, atEdge, between(0, rate), between(0, rate * blocks)));
}

/** Random bytes, at the start or the end of a buffer. */
export function atEdge(buffer: ArrayBuffer, length: number): Uint8Array {
  const bytes = new Uint8Array(buffer, oneIn(4) ? 0 : buffer.byteLength - length, length);
  bytes.set(randomBytes(length));
  return bytes;
}
