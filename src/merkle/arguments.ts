// The checks of arguments. A verifier chooses its sponge and its heads, so a bad sponge or a head of the wrong types throws.
// The index, the entry and the proof come from a prover, so their checks return a result, and the verifier then says `false`.
import { wrongType } from '../core/bytes/errors';
import { checkBytes, type Input, isBytesLike, isWellFormed } from '../core/bytes/input';
import { currentSize } from '../core/bytes/sizes';
import { copyOf } from '../core/bytes/utf8';
import { requireOutputLength } from '../core/sponge/digest';
import { unsupported, unwrap } from '../core/sponge/value';
import type { Absorbing, Bytes } from '../index';

// Collisions in anything shorter take under 2^64 hashes to find.
const MIN_HASH_LENGTH = 16;

/** Checks that `s` can be the hash of a tree, and returns its `outputLength`. */
export function checkHash(caller: string, s: Absorbing): number {
  const state = unwrap(caller, s, 'absorbing');
  if (state.inputUnit === 'items') throw unsupported(caller, 'a sponge that takes unframed bytes', state);
  return requireOutputLength(caller, state.params, MIN_HASH_LENGTH);
}

/** A copy of the argument `name`, which must have a head's types. It is undefined if no log with hashes of `length` has that head. */
export function readHead(
  caller: string,
  name: string,
  head: unknown,
  length: number,
): { size: number; root: Bytes } | undefined {
  if (typeof head !== 'object' || head === null) throw wrongType(caller, name, '{ size, root }', head);
  const { size, root } = head as Record<string, unknown>;
  if (typeof size !== 'number') throw wrongType(caller, `${name}.size`, 'a number', size);
  const bytes = checkBytes(caller, `${name}.root`, root);
  return isCount(size) && bytes.length === length ? { size, root: copyOf(bytes) } : undefined;
}

/** Whether `value` can be a size or an index. */
export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Whether a log can have `value` as an entry. */
export function isEntry(value: unknown): value is Input {
  return typeof value === 'string' ? isWellFormed(value) : isBytesLike(value);
}

/** Copies of the hashes in `proof`. It is undefined unless that is an array of `count` hashes, each of `length` bytes. */
export function readProof(
  caller: string,
  proof: unknown,
  count: number,
  length: number,
): Bytes[] | undefined {
  if (!Array.isArray(proof) || proof.length !== count) return undefined;
  const hashes: Bytes[] = [];
  while (hashes.length < count) {
    const hash: unknown = proof[hashes.length];
    if (currentSize(hash) !== length) return undefined;
    hashes.push(copyOf(checkBytes(caller, 'proof', hash)));
  }
  return hashes;
}
