// Work that is spread over two threads.
import { digest, digestMany, kt128, sha3_256 } from 'keccak-sponge';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import { KIB, MIB, randomBytes, randomMessages } from '../inputs';
import { rowsOn } from '../kernels';
import { timed } from '../timing';

const [long, messages] = [randomBytes(128 * MIB), randomMessages(4096, 16 * KIB)];
const start = sha3_256.sponge();

/** A tree and a batch, on WebAssembly. */
export const rows = rowsOn('wasm-simd', [
  {
    work: 'KT128, 128 MiB, two threads',
    ours: timed(async () => digest(await absorbParallel(kt128.sponge(), long, { threads: 2 }), 32)),
    peer: 'one thread',
    theirs: timed(() => kt128(long, 32)),
    atLeast: 1.4,
    bytes: long.length,
  },
  {
    work: '`digestManyParallel`, 4,096 × 16 KiB',
    ours: timed(() => digestManyParallel(start, messages, 32, { threads: 2 })),
    peer: '`digestMany`',
    theirs: timed(() => digestMany(start, messages)),
    atLeast: 1.4,
    bytes: 64 * MIB,
  },
]);
