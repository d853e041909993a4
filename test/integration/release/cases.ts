// What every machine hashes. guest.ts does it with the library, and answers.ts without.
import type { KeccakSpongeOptions } from 'keccak-sponge';

/** A sponge on 1600 bits, and how much is squeezed from it. */
export interface Shape extends KeccakSpongeOptions {
  readonly rounds: number;
  readonly suffix: number;
  readonly length: number;
  /** Its name in `node:crypto`, if it has one. */
  readonly standard?: string;
}

/** The standard's, and then rates that end inside a lane, with odd numbers of rounds. */
export const SHAPES: readonly Shape[] = [
  { rate: 136, rounds: 24, suffix: 0x06, length: 32, standard: 'sha3-256' },
  { rate: 72, rounds: 24, suffix: 0x06, length: 64, standard: 'sha3-512' },
  { rate: 168, rounds: 24, suffix: 0x1f, length: 400, standard: 'shake128' },
  { rate: 13, rounds: 3, suffix: 0x01, length: 30 },
  { rate: 137, rounds: 25, suffix: 0x01, length: 140 },
  { rate: 199, rounds: 1, suffix: 0x01, length: 200 },
];

/** Bytes with no short period, at an odd address. */
export function noise(length: number, seed: number): Uint8Array {
  const bytes = new Uint8Array(length + 1).subarray(1);
  for (let i = 0, x = seed; i < length; i++) bytes[i] = (x = (Math.imul(x, 1664525) + 1013904223) | 0) >>> 24;
  return bytes;
}

/** Short messages, which are copied, among long ones, which are read in place. They fill no whole number of slots. */
export function mixedMessages({ rate, standard }: Shape): Uint8Array[] {
  // The reference model is too slow for the longest.
  const long = [1024, 1025, 1500, ...(standard ? [300_001, 4096, 70_000, 2000, 2001, 9000] : [])];
  return [0, 1, rate - 1, rate, ...long, rate + 1, 2 * rate, 1023, 32].map(noise);
}

/** Messages of one length. */
export function chunks(): Uint8Array[] {
  return Array.from({ length: 11 }, (_, seed) => noise(211, seed));
}

/** STROBE's strengths. At each, one exchange takes {@link strobeData} through `ad`, `sendEnc` and `recvEnc`. */
export const STRENGTHS = [128, 256] as const;

/** Several whole blocks, with part of one on each side. */
export function strobeData(): Uint8Array {
  return noise(700, 5);
}

/** A file that is long enough for `absorbFile` to give to the addon, and that ends inside a leaf. */
export const FILE = { name: 'long.bin', size: (5 << 20) + 777 };

/** Leaves of KT128 in that file, which the addon is asked for directly. They start at no leaf's border. */
export const LEAVES = { position: 12_345, count: 37, size: 8192 };

/** What each way of hashing gave, in hex, by its name. */
export type Digests = Record<string, string>;

/** What a machine prints. */
export interface Report {
  readonly target: string;
  readonly backend: string;
  /** The accelerator that it picked by itself, if any. */
  readonly picked: string | undefined;
  /** For each accelerator in turn, or else for the backend. */
  readonly digests: Record<string, Digests>;
}
