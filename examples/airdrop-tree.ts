// An airdrop's Merkle tree, with the root and the proofs of OpenZeppelin's `StandardMerkleTree` over
// `['address', 'uint256']`. The nodes lie in one buffer, and each `digestChunks` makes a level of them.
import { digestChunks, fromHex, keccak256, toHex } from 'keccak-sponge';

/** An address, and the amount that it may claim. */
export type Claim = readonly [address: string, amount: bigint];

/** A root for the contract, and a proof for each claim, by its index. */
export interface Airdrop {
  readonly root: string;
  readonly proofOf: (index: number) => string[];
}

const WORD = 32;
const hashEach = (data: Uint8Array, size: number): Uint8Array => digestChunks(keccak256.sponge(), data, size);

/** `abi.encode(address, amount)` of each claim. */
function encoded(claims: readonly Claim[]): Uint8Array {
  const bytes = new Uint8Array(2 * WORD * claims.length);
  claims.forEach(([address, amount], index) => {
    if (!/^0x[0-9a-fA-F]{40}$/.test(address) || BigInt.asUintN(256, amount) !== amount) {
      throw new RangeError(`claim ${index} must be an address and a uint256`);
    }
    const words = address.slice(2).padStart(64, '0') + amount.toString(16).padStart(64, '0');
    bytes.set(fromHex(words), 2 * WORD * index);
  });
  return bytes;
}

/** Orders two of the words in `bytes`, as numbers. */
function compare(bytes: Uint8Array, a: number, b: number): number {
  let i = 0;
  while (i < WORD - 1 && bytes[WORD * a + i] === bytes[WORD * b + i]) i++;
  return bytes[WORD * a + i] - bytes[WORD * b + i];
}

/** The tree of some claims. */
export function airdropOf(claims: readonly Claim[]): Airdrop {
  if (claims.length === 0) throw new RangeError('an airdrop needs a claim');
  // A leaf is hashed twice, so that no pair of nodes can pass for one.
  const leaves = hashEach(hashEach(encoded(claims), 2 * WORD), WORD);

  // Node i has the children 2i + 1 and 2i + 2. The leaves come last, largest first.
  const count = 2 * claims.length - 1;
  const nodes = new Uint8Array(WORD * count);
  const node = (at: number): Uint8Array => nodes.subarray(WORD * at, WORD * (at + 1));
  const places = new Array<number>(claims.length);
  const ascending = [...claims.keys()].sort((a, b) => compare(leaves, a, b));
  ascending.forEach((index, rank) => {
    places[index] = count - 1 - rank;
    node(places[index]).set(leaves.subarray(WORD * index, WORD * (index + 1)));
  });

  // The nodes from `end` on are known, and so are the children of those from `start` on.
  for (let end = claims.length - 1, start = end >> 1; end > 0; end = start, start >>= 1) {
    const pairs = new Uint8Array(2 * WORD * (end - start));
    for (let parent = start; parent < end; parent++) {
      const [left, right] = [2 * parent + 1, 2 * parent + 2];
      const smaller = compare(nodes, left, right) <= 0 ? left : right;
      pairs.set(node(smaller), 2 * WORD * (parent - start));
      pairs.set(node(left + right - smaller), 2 * WORD * (parent - start) + WORD);
    }
    nodes.set(hashEach(pairs, 2 * WORD), WORD * start);
  }

  const hexAt = (at: number): string => `0x${toHex(node(at))}`;
  function proofOf(index: number): string[] {
    if (places[index] === undefined) throw new RangeError(`there is no claim ${index}`);
    const siblings = [];
    for (let at = places[index]; at > 0; at = (at - 1) >> 1) siblings.push(at % 2 === 1 ? at + 1 : at - 1);
    return siblings.map(hexAt);
  }
  return { root: hexAt(0), proofOf };
}

/** 100,000 made-up claims: the address 1 gets one token, the address 2 gets two, and so on. */
export const CLAIMS: readonly Claim[] = Array.from({ length: 100_000 }, (_, index) => [
  `0x${(index + 1).toString(16).padStart(40, '0')}`,
  BigInt(index + 1) * 10n ** 18n,
]);

const { root, proofOf } = airdropOf(CLAIMS);
console.log(`root ${root}`);
console.log(`proof of the first claim ${proofOf(0).join(' ')}`);
