// How a log stores its nodes. A log of n entries is a perfect subtree for each bit of n, the largest first. A subtree never
// changes, so versions share it.
import { subarrayOf } from '../core/bytes/arrays';
import { join } from '../core/bytes/pieces';
import { copyOf } from '../core/bytes/utf8';
import type { Absorbing, Bytes } from '../index';
import { hashLengthOf, nodeHash, parentsOf, type Range } from './rfc9162';

// A flat subtree keeps each level in one array, since an object for each node would take several times the memory of its hash.
// Every subtree of `FLAT_SIZE` leaves is flat, and so is a smaller one whose leaves were added together.
const FLAT_HEIGHT = 10;
const FLAT_SIZE = 2 ** FLAT_HEIGHT;

/** A subtree as the joined hashes of each level, from the leaves to the root. */
interface Flat {
  readonly size: number;
  readonly root: Uint8Array;
  readonly levels: readonly Uint8Array[];
}

/** A subtree as its two halves. */
interface Branch {
  readonly size: number;
  readonly root: Uint8Array;
  readonly halves: readonly [Subtree, Subtree];
}

/** A tree whose `size`, the number of its leaves, is a power of two. */
export type Subtree = Flat | Branch;

/** The number of leaves in all of the subtrees. */
export function sizeOf(subtrees: readonly Subtree[]): number {
  return subtrees.reduce((sum, { size }) => sum + size, 0);
}

/** The subtrees with more leaves, whose joined hashes are copied. */
export function addLeaves(s: Absorbing, subtrees: readonly Subtree[], hashes: Uint8Array): Subtree[] {
  const [stack, length, total] = [[...subtrees], hashLengthOf(s), hashes.length];
  for (let at = 0, size; at < total; at += size * length) {
    // The next subtree is the largest that the leaves fill, and that does not outgrow the one before it.
    size = Math.min(FLAT_SIZE, stack.at(-1)?.size ?? FLAT_SIZE);
    while (at + size * length > total) size /= 2;
    let next: Subtree = flatOn(s, copyOf(subarrayOf(hashes, at, size * length)));
    while (stack.at(-1)?.size === next.size) next = branchOn(s, stack.pop() as Subtree, next);
    stack.push(next);
  }
  return stack;
}

/** Hashes each level as a batch. */
function flatOn(s: Absorbing, leaves: Uint8Array): Flat {
  const [levels, size] = [[leaves], leaves.length / hashLengthOf(s)];
  let root = leaves;
  for (let count = size; count > 1; count /= 2) levels.push((root = parentsOf(s, root)));
  return { size, root, levels };
}

/** Puts a root over two subtrees of one size. A result of `FLAT_SIZE` leaves is made flat. */
function branchOn(s: Absorbing, left: Subtree, right: Subtree): Subtree {
  const [size, root] = [2 * left.size, nodeHash(s, left.root, right.root)];
  const branch: Branch = { size, root, halves: [left, right] };
  if (size !== FLAT_SIZE) return branch;
  const levels = Array.from({ length: FLAT_HEIGHT + 1 }, (_, height) =>
    join('append', levelOf([branch], height)),
  );
  return { size, root, levels };
}

/** The hash of a node, in a new array. It may be a node of the log at an earlier size. */
export function hashOf(s: Absorbing, subtrees: readonly Subtree[], { start, end }: Range): Bytes {
  let size = 1;
  while (2 * size <= end - start) size *= 2;
  const perfect = lookUp(subtrees, start, size);
  // Only perfect nodes are stored. The others lie on the right edge of a tree.
  return start + size === end
    ? perfect
    : nodeHash(s, perfect, hashOf(s, subtrees, { start: start + size, end }));
}

/** A copy of the stored hash over `size` leaves from `start` on. */
function lookUp(subtrees: readonly Subtree[], start: number, size: number): Bytes {
  let i = 0;
  while (start >= subtrees[i].size) start -= subtrees[i++].size;
  const subtree = subtrees[i];
  if (subtree.size === size) return subtree.root.slice();
  if ('halves' in subtree) return lookUp(subtree.halves, start, size);
  const [height, { length }] = [31 - Math.clz32(size), subtree.root];
  return subtree.levels[height].slice((start / size) * length, (start / size + 1) * length);
}

/** The joined hashes at a `height` that each subtree reaches, in pieces that are not copies. The leaves are at 0. */
export function levelOf(
  subtrees: readonly Subtree[],
  height: number,
  pieces: Uint8Array[] = [],
): Uint8Array[] {
  for (const subtree of subtrees) {
    if (subtree.size === 1 << height) pieces.push(subtree.root);
    else if ('halves' in subtree) levelOf(subtree.halves, height, pieces);
    else pieces.push(subtree.levels[height]);
  }
  return pieces;
}
