// Batches and trees on one thread.
import { concat, digestChunks, digestMany, kt128, parallelhash128, sha3_256 } from 'keccak-sponge';
import { kt128 as nobleKt, parallelhash128 as nobleParallel } from 'noble-hashes-2/sha3-addons.js';
import { KIB, MIB, randomBytes, randomMessages } from '../inputs';
import { rowsOn } from '../kernels';
import { against, PEERS } from '../peers';
import type { Row } from '../row';
import { timed } from '../timing';

const [short, medium, long] = [randomMessages(1000, 32), randomMessages(64, 16 * KIB), randomBytes(MIB)];
const joined = concat(...short);
const start = sha3_256.sponge();
const loop = { peer: 'a loop of `sha3_256`', theirs: timed(() => short.map((message) => sha3_256(message))) };

/** Our halves of rows that the suite `native` also compares across kernels. */
export const [many, chunks, tree] = [
  { work: '`digestMany`, 1,000 × 32 B', ours: timed(() => digestMany(start, short)) },
  { work: '`digestChunks`, 1,000 × 32 B', ours: timed(() => digestChunks(start, joined, 32)) },
  { work: 'KT128, 1 MiB', ours: timed(() => kt128(long, 32)), bytes: MIB },
];

/** The rows on no kernel yet, since the suite `native` has them too. */
export const simd: Row[] = [
  { ...many, ...loop, atLeast: 1.3 },
  { ...chunks, ...loop, atLeast: 1.6 },
  {
    work: '`digestMany`, 64 × 16 KiB',
    ours: timed(() => digestMany(start, medium)),
    peer: 'node:crypto',
    theirs: timed(() => medium.map(PEERS['node:crypto'])),
    atLeast: 1.3,
    bytes: MIB,
  },
  {
    work: 'ParallelHash128, 8 KiB blocks, 1 MiB',
    ours: timed(() => parallelhash128(long, 32, { blockSize: 8 * KIB })),
    peer: 'noble',
    theirs: timed(() => nobleParallel(long, { dkLen: 32, blockLen: 8 * KIB })),
    atLeast: 4,
    bytes: MIB,
  },
  { ...tree, peer: 'noble', theirs: timed(() => nobleKt(long, { dkLen: 32 })), atLeast: 4.5 },
  { ...tree, ...against('node:crypto', long), peer: "node:crypto's SHA3-256", differentResults: true },
];

/** The rows on WebAssembly. */
export const rows = rowsOn('wasm-simd', simd);
