// OpenZeppelin's `StandardMerkleTree`, whose proofs a contract checks with `MerkleProof`. A leaf is hashed twice, so that no
// pair of nodes can pass for one. A pair is hashed with the smaller node first, so a proof need not say
// whether a sibling is on the left or the right.
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { spongeError, wrongType } from '../core/bytes/errors';
import { checkInteger } from '../core/bytes/numbers';
import { refuseExtraArguments } from '../core/bytes/options';
import { join } from '../core/bytes/pieces';
import { currentSize } from '../core/bytes/sizes';
import { type BytesLike, concat, digestChunks, keccak256 } from '../index';
import { digestInBatches } from '../merkle/batches';
import { type Hex, hexOf, isData, readData } from './hex';

// The bytes in a hash.
const WORD = 32;

/** A root for a contract, and a proof for each leaf. */
export interface MerkleTree {
  /** What the contract stores. */
  readonly root: Hex;
  /** The proof of the leaf that was given at `index`. */
  readonly proof: (index: number) => Hex[];
}

/**
 * The tree with the root and the proofs of OpenZeppelin's `StandardMerkleTree.of`.
 *
 * @param leaves - One or more results of `abi.encode`, as bytes or `0x` hex, and not hashed. They may repeat.
 * @example
 * const tree = merkleTree(claims.map((claim) => coder.encode(['address', 'uint256'], claim)));
 */
export function merkleTree(leaves: Iterable<string | BytesLike> & object): MerkleTree {
  const caller = 'merkleTree';
  refuseExtraArguments(caller, arguments, 1);
  const [s, batches] = [keccak256.sponge(), [] as Bytes[]];
  const inputs = { caller, name: 'leaves', inputs: leaves, check: readLeaf };
  digestInBatches(s, inputs, (digests) => batches.push(digestChunks(s, digests, WORD)));
  if (batches.length === 0) throw spongeError('RANGE', caller, 'leaves must have 1 or more leaves, got 0');
  const { nodes, places } = treeOn(join(caller, batches));

  function proof(index: number): Hex[] {
    const siblings: Hex[] = [];
    let at = places[checkInteger('proof', 'index', index, 0, places.length - 1)];
    for (; at > 0; at = (at - 1) >> 1) siblings.push(hexOf(wordAt(nodes, at % 2 === 1 ? at + 1 : at - 1)));
    return siblings;
  }
  return Object.freeze({ root: hexOf(wordAt(nodes, 0)), proof });
}

/**
 * Whether `proof` leads from `leaf` to `root`, as in a contract. It takes the result of `abi.encode`, never its hash, so that no
 * node can pass for a leaf. A leaf or a proof that is malformed gives `false`.
 */
export function verifyMerkleProof(
  root: string | BytesLike,
  leaf: string | BytesLike,
  proof: readonly (string | BytesLike)[],
): boolean {
  const caller = 'verifyMerkleProof';
  refuseExtraArguments(caller, arguments, 3);
  const expected = hexOf(readData(caller, 'root', root));
  if (!isData(leaf)) return false;
  let hash = keccak256(keccak256(readData(caller, 'leaf', leaf)));
  if (!Array.isArray(proof)) return false;
  for (const each of proof) {
    if (!isWord(each)) return false;
    hash = parentsOf(concat(hash, readData(caller, 'proof', each)));
  }
  return hexOf(hash) === expected;
}

function readLeaf(caller: string, name: string, leaf: unknown): Uint8Array {
  // `StandardMerkleTree.of` takes an array of values, and encodes it itself.
  if (Array.isArray(leaf)) throw wrongType(caller, name, 'the result of abi.encode', leaf);
  return readData(caller, name, leaf);
}

/** The joined nodes over the joined `hashes` of the leaves, and the place of each leaf among the nodes. */
function treeOn(hashes: Uint8Array): { nodes: Uint8Array; places: Uint32Array } {
  // Node i has the children 2i + 1 and 2i + 2. The leaves come last, the largest first. Equal ones lie in reverse order.
  const count = hashes.length / WORD;
  const [nodes, places] = [new ByteArray(WORD * (2 * count - 1)), new Uint32Array(count)];
  const ascending = [...places.keys()].sort((a, b) => compare(hashes, a, b));
  ascending.forEach((index, rank) => {
    places[index] = 2 * count - 2 - rank;
    nodes.set(wordAt(hashes, index), WORD * places[index]);
  });
  // The nodes from `end` on are known, and those include the children of each node from `start` on.
  for (let end = count - 1, start = end >> 1; end > 0; end = start, start >>= 1) {
    nodes.set(parentsOf(nodes.slice(WORD * (2 * start + 1), WORD * (2 * end + 1))), WORD * start);
  }
  return { nodes, places };
}

/** Sorts each pair of the joined `children` in place, and returns the joined hashes of the pairs. */
function parentsOf(children: Uint8Array): Bytes {
  for (let left = 0; left < children.length / WORD; left += 2) {
    if (compare(children, left, left + 1) <= 0) continue;
    for (let i = WORD * left; i < WORD * (left + 1); i++) {
      [children[i], children[i + WORD]] = [children[i + WORD], children[i]];
    }
  }
  return digestChunks(keccak256.sponge(), children, 2 * WORD);
}

/** Orders two of the joined `words`, as numbers. */
function compare(words: Uint8Array, a: number, b: number): number {
  let i = 0;
  while (i < WORD - 1 && words[WORD * a + i] === words[WORD * b + i]) i++;
  return words[WORD * a + i] - words[WORD * b + i];
}

function isWord(value: unknown): boolean {
  return typeof value === 'string'
    ? value.length === 2 + 2 * WORD && isData(value)
    : currentSize(value) === WORD;
}

function wordAt(words: Uint8Array, index: number): Uint8Array {
  return words.subarray(WORD * index, WORD * (index + 1));
}
