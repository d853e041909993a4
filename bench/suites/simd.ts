import { concat, digestChunks, digestMany, kt128, parallelhash128, sha3_256 } from 'keccak-sponge';
import { kt128 as nobleKt, parallelhash128 as nobleParallel } from 'noble-hashes-2/sha3-addons.js';
import type { Case } from '../case';
import { KIB, MIB, randomBytes, randomMessages } from '../inputs';
import { onWebAssembly } from '../kernels';
import { PEERS } from '../peers';
import { race } from '../timing';

const start = sha3_256.sponge();

/** Batches and trees on one thread. */
export function* rows(): Iterable<Case> {
  const short = randomMessages(1000, 32);
  const joined = concat(...short);
  const loop = { peer: 'a loop of `sha3_256`', theirs: () => short.map((message) => sha3_256(message)) };
  yield race({
    work: '`digestMany`, 1,000 × 32 B',
    ours: () => digestMany(start, short),
    ...loop,
    atLeast: 1.3,
  });
  yield race({
    work: '`digestChunks`, 1,000 × 32 B',
    ours: () => digestChunks(start, joined, 32),
    ...loop,
    atLeast: 1.6,
  });

  const medium = randomMessages(64, 16 * KIB);
  yield race({
    work: '`digestMany`, 64 × 16 KiB',
    peer: 'node:crypto',
    ours: () => digestMany(start, medium),
    theirs: () => medium.map(PEERS['node:crypto']),
    atLeast: 1.3,
    bytes: MIB,
  });

  const long = randomBytes(MIB);
  yield race({
    work: 'ParallelHash128, 8 KiB blocks, 1 MiB',
    peer: 'noble',
    ours: () => parallelhash128(long, 32, { blockSize: 8 * KIB }),
    theirs: () => nobleParallel(long, { dkLen: 32, blockLen: 8 * KIB }),
    atLeast: 4,
    bytes: MIB,
  });
  yield race({
    work: 'KT128, 1 MiB',
    peer: 'noble',
    ours: () => kt128(long, 32),
    theirs: () => nobleKt(long, { dkLen: 32 }),
    atLeast: 4.5,
    bytes: MIB,
  });
  yield race({
    work: 'KT128, 1 MiB',
    peer: "node:crypto's SHA3-256",
    ours: () => kt128(long, 32),
    theirs: () => PEERS['node:crypto'](long),
    differentResults: true,
    bytes: MIB,
  });
}

/** The suite `native` has the same rows on the accelerator. */
export const cases = onWebAssembly(rows);
