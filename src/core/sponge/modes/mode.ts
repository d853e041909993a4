// A sponge runs in one of four modes: plain Keccak, a tree, HMAC, or a user's own permutation. An object of a mode's class
// holds the Keccak states of one running hash. It changes in place, so each belongs to one sponge.
import type { Task } from '../../backend/tasks';
import { extractBytes } from '../../backend/word-state';
import { ByteArray, type Bytes, subarrayOf } from '../../bytes/arrays';
import type { CustomMode } from './custom';
import type { HmacMode } from './hmac';
import type { KeccakMode } from './keccak';
import type { TreeMode } from './tree';

/** Any of the four modes. */
export type Mode = KeccakMode | TreeMode | HmacMode | CustomMode;

/**
 * What every mode does. Given a `queue`, a method may leave its last permutations there as a task, so that a batch can run
 * many at once. Nothing may use the mode until that task has run.
 */
export interface ModeMethods {
  copy(): Mode;
  absorb(bytes: Uint8Array, queue?: Task[]): void;
  /** Ends a message whose last `bitCount` bits, from 0 to 7, do not fill a byte. They are the low bits of `bits`. */
  pad(bits: number, bitCount: number, queue?: Task[]): void;
  squeeze(output: Uint8Array, queue?: Task[]): void;
  wipe(): void;
}

/** A mode or a sponge state, with its fields read-only all the way down, and only those methods that leave it unchanged. */
export type Immutable<T> = T extends { copy(): unknown }
  ? { readonly [Key in keyof T as ReadingKey<Key, T[Key]>]: Immutable<T[Key]> }
  : T extends number[]
    ? readonly number[]
    : T;

type ReadingKey<Key, Member> = Member extends (...args: never) => unknown
  ? Extract<Key, 'copy' | 'tryDigestInOneJob' | 'serialize'>
  : Key;

/** The Keccak state in which the input begins: the only one, a tree's root, or HMAC's inner hash. */
export function inputKeccakOf(mode: KeccakMode | TreeMode | HmacMode): KeccakMode;
export function inputKeccakOf(mode: Immutable<KeccakMode | TreeMode | HmacMode>): Immutable<KeccakMode>;
export function inputKeccakOf(mode: Immutable<KeccakMode | TreeMode | HmacMode>): Immutable<KeccakMode> {
  return mode.kind === 'tree' ? mode.root : mode.kind === 'hmac' ? mode.inner : mode;
}

/** The Keccak states that still matter. The one that gives the output comes first, and is the only one after padding. */
export function keccaksOf(mode: Mode, isAbsorbing: boolean): KeccakMode[];
export function keccaksOf(mode: Immutable<Mode>, isAbsorbing: boolean): Immutable<KeccakMode>[];
export function keccaksOf(mode: Immutable<Mode>, isAbsorbing: boolean): Immutable<KeccakMode>[] {
  switch (mode.kind) {
    case 'keccak':
      return [mode];
    case 'tree':
      return isAbsorbing ? [mode.root, mode.leaf] : [mode.root];
    case 'hmac':
      return isAbsorbing ? [mode.outer, mode.inner] : [mode.outer];
    case 'custom':
      return [];
  }
}

/** Those states, of `width` bits each, joined in a new array that the caller zeroes. */
export function serializeMode(mode: Immutable<Mode>, isAbsorbing: boolean, width: number): Bytes {
  if (mode.kind === 'custom') return mode.serialize();
  const size = width / 8;
  const keccaks = keccaksOf(mode, isAbsorbing);
  const bytes = new ByteArray(keccaks.length * size);
  keccaks.forEach((keccak, index) => extractBytes(keccak, 0, subarrayOf(bytes, index * size, size)));
  return bytes;
}
