import { digest, digestMany, kt128, sha3_256 } from 'keccak-sponge';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import type { Case } from '../case';
import { KIB, MIB, randomBytes, randomMessages } from '../inputs';
import { onWebAssembly } from '../kernels';
import { race } from '../timing';

const start = sha3_256.sponge();

/** Work that is spread over workers. */
export function* rows(): Iterable<Case> {
  const long = randomBytes(128 * MIB);
  yield race({
    work: 'KT128, 128 MiB, two threads',
    peer: 'one thread',
    ours: async () => digest(await absorbParallel(kt128.sponge(), long, { threads: 2 }), 32),
    theirs: () => kt128(long, 32),
    atLeast: 1.5,
    bytes: long.length,
  });
  const messages = randomMessages(4096, 16 * KIB);
  yield race({
    work: '`digestManyParallel`, 4,096 × 16 KiB',
    peer: '`digestMany`',
    ours: () => digestManyParallel(start, messages, 32, { threads: 2 }),
    theirs: () => digestMany(start, messages),
    atLeast: 1.4,
    bytes: 64 * MIB,
  });
}

/** The suite `native` has the same rows on the accelerator. */
export const cases = onWebAssembly(rows);
