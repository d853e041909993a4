// Merkle trees, against the usual library for each kind.
import { encode } from '@metamask/abi-utils';
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import { sha3_256, toHex } from 'keccak-sponge';
import { merkleTree } from 'keccak-sponge/ethereum';
import { append, empty, head, proveInclusion } from 'keccak-sponge/merkle';
import { MerkleTree } from 'merkletreejs';
import { randomMessages } from '../inputs';
import { rowsOn } from '../kernels';
import { PEERS } from '../peers';
import type { Row, Side } from '../row';
import { type Output, timed } from '../timing';

const start = empty(sha3_256.sponge());
const entry = new Uint8Array(32);

/** Times `work` on an input that is made only if the row runs. */
function on<T>(make: () => T, work: (input: T) => Output, sliceMs?: number): Side {
  return () => timed(work.bind(null, make()), sliceMs, sliceMs)();
}

const entries = (): Uint8Array[] => randomMessages(2 ** 18, 32);
const logOf = (size: number) => (): typeof start => append(start, randomMessages(size, 32));

// With no prefix before a leaf or a node, which is its default and its fastest way.
const theirRoot = (all: Buffer[]): Uint8Array =>
  new MerkleTree(all, PEERS.noble, { hashLeaves: true }).getRoot();

const TYPES = ['address', 'uint256'];
const claims = randomMessages(5000, 20).map((address, i) => [
  `0x${toHex(address)}`,
  BigInt(i + 1) * 10n ** 18n,
]);
const leaves = claims.map((claim) => `0x${toHex(encode(TYPES, claim))}`);

const openZeppelin = {
  peer: '`StandardMerkleTree.of`, which encodes',
  theirs: timed(() => StandardMerkleTree.of(claims, TYPES).root, 0),
  pairs: 7,
};

/** The same work on logs of about 2^18 and 2^8 entries. */
function atTwoSizes(work: string, peer: string, less: number, run: (log: typeof start) => Output): Row {
  const [ours, theirs] = [2 ** 18, 2 ** 8].map((size) => on(logOf(size - less), run));
  return { work, ours, peer, theirs, differentResults: true };
}

const appendOne = (log: typeof start): Output => [append(log, [entry]).size];

const ROWS: Row[] = [
  {
    work: 'A log of 2^18 × 32 B',
    // One run is so short that its time would depend on when the peer's garbage is collected.
    ours: on(entries, (all) => head(append(start, all)).root, 1000),
    peer: '`merkletreejs` on noble',
    theirs: on(() => entries().map((each) => Buffer.from(each)), theirRoot, 0),
    differentResults: true,
    atLeast: 8,
    pairs: 7,
  },
  {
    work: '`merkleTree` of 5,000 claims that the caller has encoded',
    ours: timed(() => merkleTree(leaves).root),
    ...openZeppelin,
    atLeast: 25,
  },
  {
    work: "`merkleTree` of 5,000 claims, with OpenZeppelin's encoder",
    ours: timed(() => merkleTree(claims.map((claim) => encode(TYPES, claim))).root),
    ...openZeppelin,
  },
  { ...atTwoSizes('One `append` to 2^18 entries', 'one to 2^8', 0, appendOne), atLeast: 0.4 },
  // This is the worst case, which completes a node on every level.
  atTwoSizes('One `append` to 2^18 − 1 entries', 'one to 2^8 − 1', 1, appendOne),
  atTwoSizes('`proveInclusion` in 2^18 − 1 entries', 'in 2^8 − 1', 1, (log) => proveInclusion(log, 0)),
];

/** On the best accelerator, as in Node, and then on WebAssembly. */
export const rows = [...rowsOn('native', ROWS), ...rowsOn('wasm-simd', ROWS)];
