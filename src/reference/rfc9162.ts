// RFC 9162, section 2.1: Merkle trees. As in the RFC, these are strings of bytes, and D is a list of n entries.

/** A string of bytes. */
export type Octets = ReturnType<Uint8Array['slice']>;

/** The RFC's HASH. */
export type Hash = (data: Octets) => Uint8Array;

const leaf = (HASH: Hash, d: Octets): Octets => Uint8Array.from(HASH(Uint8Array.from([0x00, ...d])));
const node = (HASH: Hash, left: Octets, right: Octets): Octets =>
  Uint8Array.from(HASH(Uint8Array.from([0x01, ...left, ...right])));
const equal = (a: Octets, b: Octets): boolean => a.join() === b.join();
const LSB = (x: bigint): boolean => x % 2n === 1n;

/** The largest power of two that is smaller than n. */
function split(n: number): number {
  return n <= 2 ? 1 : 2 * split(Math.ceil(n / 2));
}

/** Section 2.1.1: the Merkle Tree Hash. */
export function MTH(HASH: Hash, D: readonly Octets[]): Octets {
  const [n, k] = [D.length, split(D.length)];
  if (n === 0) return Uint8Array.from(HASH(new Uint8Array(0)));
  if (n === 1) return leaf(HASH, D[0]);
  return node(HASH, MTH(HASH, D.slice(0, k)), MTH(HASH, D.slice(k, n)));
}

/** Section 2.1.3.1: the inclusion proof of entry m. */
export function PATH(HASH: Hash, m: number, D: readonly Octets[]): Octets[] {
  const [n, k] = [D.length, split(D.length)];
  if (n === 1) return [];
  if (m < k) return [...PATH(HASH, m, D.slice(0, k)), MTH(HASH, D.slice(k, n))];
  return [...PATH(HASH, m - k, D.slice(k, n)), MTH(HASH, D.slice(0, k))];
}

/** Section 2.1.4.1: the consistency proof of the first m entries, for m from 1 to n. */
export function PROOF(HASH: Hash, m: number, D: readonly Octets[]): Octets[] {
  return SUBPROOF(HASH, m, D, true);
}

function SUBPROOF(HASH: Hash, m: number, D: readonly Octets[], b: boolean): Octets[] {
  const [n, k] = [D.length, split(D.length)];
  if (m === n) return b ? [] : [MTH(HASH, D)];
  if (m <= k) return [...SUBPROOF(HASH, m, D.slice(0, k), b), MTH(HASH, D.slice(k, n))];
  return [...SUBPROOF(HASH, m - k, D.slice(k, n), false), MTH(HASH, D.slice(0, k))];
}

/** Section 2.1.3.2: verifies an inclusion proof of the entry d. */
export function verifyInclusion(
  HASH: Hash,
  [tree_size, root_hash]: readonly [bigint, Octets],
  leaf_index: bigint,
  d: Octets,
  inclusion_path: readonly Octets[],
): boolean {
  if (leaf_index >= tree_size) return false;
  let [fn, sn, r] = [leaf_index, tree_size - 1n, leaf(HASH, d)];
  for (const p of inclusion_path) {
    if (sn === 0n) return false;
    if (LSB(fn) || fn === sn) {
      r = node(HASH, p, r);
      while (!LSB(fn) && fn !== 0n) [fn, sn] = [fn >> 1n, sn >> 1n];
    } else r = node(HASH, r, p);
    [fn, sn] = [fn >> 1n, sn >> 1n];
  }
  return sn === 0n && equal(r, root_hash);
}

/** Section 2.1.4.2: verifies a consistency proof, where 0 < first < second. */
export function verifyConsistency(
  HASH: Hash,
  [first, first_hash]: readonly [bigint, Octets],
  [second, second_hash]: readonly [bigint, Octets],
  consistency_path: readonly Octets[],
): boolean {
  if (consistency_path.length === 0) return false;
  const isPowerOfTwo = (first & (first - 1n)) === 0n;
  const [start, ...rest] = isPowerOfTwo ? [first_hash, ...consistency_path] : consistency_path;
  let [fn, sn, fr, sr] = [first - 1n, second - 1n, start, start];
  while (LSB(fn)) [fn, sn] = [fn >> 1n, sn >> 1n];
  for (const c of rest) {
    if (sn === 0n) return false;
    if (LSB(fn) || fn === sn) {
      [fr, sr] = [node(HASH, c, fr), node(HASH, c, sr)];
      while (!LSB(fn) && fn !== 0n) [fn, sn] = [fn >> 1n, sn >> 1n];
    } else sr = node(HASH, sr, c);
    [fn, sn] = [fn >> 1n, sn >> 1n];
  }
  return equal(fr, first_hash) && equal(sr, second_hash) && sn === 0n;
}
