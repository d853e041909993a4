// A Merkle tree with one `digestChunks` for each level.
// Leaves and nodes have separate domains: otherwise two child hashes could be passed off as a leaf.
import { absorb, type Absorbing, concat, cshake128, digest, digestChunks, toHex } from 'keccak-sponge';

const HASH = 32;
const LEAF = cshake128.sponge({ customization: 'merkle leaf' });
const NODE = cshake128.sponge({ customization: 'merkle node' });

/**
 * The joined hashes of each `size` bytes of `data`. `digestChunks` takes whole chunks, so a short one is
 * ours.
 */
function hashLevel(domain: Absorbing, data: Uint8Array, size: number): Uint8Array {
  const end = data.length - (data.length % size);
  const hashes = digestChunks(domain, data.subarray(0, end), size, HASH);
  if (end === data.length && end > 0) return hashes;
  return concat(hashes, digest(absorb(domain, data.subarray(end)), HASH));
}

/**
 * The root of the tree over `data`. Empty data is one empty leaf, and an odd node is its parent's only child.
 */
export function merkleRoot(data: Uint8Array, leafSize = 1024): Uint8Array {
  let level = hashLevel(LEAF, data, leafSize);
  while (level.length > HASH) level = hashLevel(NODE, level, 2 * HASH);
  return level;
}

console.log(toHex(merkleRoot(new Uint8Array(10_000).fill(1))));
