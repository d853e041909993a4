// The tree of RFC 9162, section 2.1: how its nodes are hashed, and which of them make a proof. Sizes go up to 2^53 − 1, so
// this uses no bit shifts, which keep only 32 bits.
// Arguments are already checked, and each hash has the sponge's `outputLength`.
import { absorb, type Absorbing, type Bytes, concat, digest, digestChunks, type Input, wipe } from '../index';

/** The byte before an entry. */
export const LEAF = '\x00';

// The byte before two children differs from `LEAF`, so that no node can pass for a leaf.
const NODE = '\x01';

/** The node that covers the entries from `start` to `end − 1`. The RFC writes it MTH(D[start:end]). */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A node, and the siblings that lead from it up to the root. */
export interface Path {
  readonly node: Range;
  readonly siblings: readonly Range[];
}

/** The number of bytes in each hash of a tree on `s`. */
export function hashLengthOf(s: Absorbing): number {
  return s.params.outputLength as number;
}

/** Returns `use(absorb(s, data))`, and then wipes that sponge, since `s` may have a key. */
export function withAbsorbed<T>(s: Absorbing, data: Input, use: (s: Absorbing) => T): T {
  const next = absorb(s, data);
  try {
    return use(next);
  } finally {
    wipe(next);
  }
}

/** HASH(0x00 ‖ entry). */
export function leafHash(s: Absorbing, entry: Input): Bytes {
  return withAbsorbed(s, LEAF, (leaf) => withAbsorbed(leaf, entry, digest));
}

/** HASH(0x01 ‖ left ‖ right) for each pair of the joined `children`, joined. */
export function parentsOf(s: Absorbing, children: Uint8Array): Bytes {
  return withAbsorbed(s, NODE, (node) => digestChunks(node, children, 2 * hashLengthOf(s)));
}

/** The parent of one pair. */
export function nodeHash(s: Absorbing, left: Uint8Array, right: Uint8Array): Bytes {
  return parentsOf(s, concat(left, right));
}

/** Section 2.1.3: the path from the leaf at an `index` below `size`. Its siblings are the proof of inclusion. */
export function inclusionPath(index: number, size: number): Path {
  return descend(index, size, ({ start, end }) => end - start === 1);
}

/**
 * Section 2.1.4: the path from the largest node that ends where the old tree ends, for an `oldSize` from 1 to `size`. The proof of
 * consistency is that node and its siblings. If the node starts at 0, it is the old root, which the proof leaves out.
 */
export function consistencyPath(oldSize: number, size: number): Path {
  return descend(oldSize - 1, size, ({ end }) => end === oldSize);
}

/** Goes from the root towards the leaf at `index`, as far as the first node that `isGoal`. */
function descend(index: number, size: number, isGoal: (node: Range) => boolean): Path {
  const siblings: Range[] = [];
  let node: Range = { start: 0, end: size };
  // A left child covers k entries: the largest power of two below the size of its parent.
  for (let k = 2 ** 52; !isGoal(node);) {
    const { start, end } = node;
    while (k >= end - start) k /= 2;
    const left: Range = { start, end: start + k };
    const right: Range = { start: start + k, end };
    node = index < left.end ? left : right;
    siblings.push(node === left ? right : left);
  }
  return { node, siblings: siblings.reverse() };
}

/**
 * Computes a root from the hash of a path's node, followed by the hashes of its siblings. It skips the siblings that start at
 * `size` or later, so one path of consistency gives the root of the old tree and that of the new one.
 */
export function rootFrom(
  s: Absorbing,
  { node, siblings }: Path,
  [hash, ...hashes]: readonly Uint8Array[],
  size: number,
): Uint8Array {
  return siblings.reduce((below, { start }, i) => {
    if (start < node.start) return nodeHash(s, hashes[i], below);
    return start < size ? nodeHash(s, below, hashes[i]) : below;
  }, hash);
}
