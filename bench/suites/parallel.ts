import { concat, digest, digestChunks, digestMany, kt128, parallelhash128, sha3_256 } from 'keccak-sponge';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import { kt128 as nobleKt, parallelhash128 as nobleParallel } from 'noble-hashes-2/sha3-addons.js';
import { race, type Suite } from '../harness';
import { KIB, MIB, randomBytes, randomMessages } from '../inputs';
import { PEERS } from '../peers';

const start = sha3_256.sponge();

/** Batches and trees on one thread. */
export const simd: Suite = {
  title: 'SIMD, one thread',
  async *rows() {
    const short = randomMessages(1000, 32);
    const joined = concat(...short);
    const loop = { peer: 'a loop of `sha3_256`', theirs: () => short.map((message) => sha3_256(message)) };
    yield await race({
      work: '`digestMany`, 1,000 × 32 B',
      ours: () => digestMany(start, short),
      ...loop,
      atLeast: 1.3,
    });
    yield await race({
      work: '`digestChunks`, 1,000 × 32 B',
      ours: () => digestChunks(start, joined, 32),
      ...loop,
      atLeast: 1.6,
    });

    const medium = randomMessages(64, 16 * KIB);
    yield await race({
      work: '`digestMany`, 64 × 16 KiB',
      peer: 'node:crypto',
      ours: () => digestMany(start, medium),
      theirs: () => medium.map(PEERS['node:crypto']),
      atLeast: 1.3,
      bytes: MIB,
    });

    const long = randomBytes(MIB);
    yield await race({
      work: 'ParallelHash128, 8 KiB blocks, 1 MiB',
      peer: 'noble',
      ours: () => parallelhash128(long, 32, { blockSize: 8 * KIB }),
      theirs: () => nobleParallel(long, { dkLen: 32, blockLen: 8 * KIB }),
      atLeast: 4,
      bytes: MIB,
    });
    yield await race({
      work: 'KT128, 1 MiB',
      peer: 'noble',
      ours: () => kt128(long, 32),
      theirs: () => nobleKt(long, { dkLen: 32 }),
      atLeast: 4.5,
      bytes: MIB,
    });
  },
};

/** Work that is spread over workers. */
export const threads: Suite = {
  title: 'Two threads',
  async *rows() {
    const long = randomBytes(128 * MIB);
    yield await race({
      work: 'KT128, 128 MiB',
      peer: 'one thread',
      ours: async () => digest(await absorbParallel(kt128.sponge(), long, { threads: 2 }), 32),
      theirs: () => kt128(long, 32),
      atLeast: 1.5,
      bytes: long.length,
    });
    const messages = randomMessages(4096, 16 * KIB);
    yield await race({
      work: '`digestManyParallel`, 4,096 × 16 KiB',
      peer: '`digestMany`',
      ours: () => digestManyParallel(start, messages, 32, { threads: 2 }),
      theirs: () => digestMany(start, messages),
      atLeast: 1.4,
      bytes: 64 * MIB,
    });
  },
};
