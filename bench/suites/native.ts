// The rows of the WebAssembly suites again, on the best accelerator, and then the accelerators against WebAssembly.
import {
  type Absorbing,
  concat,
  digest,
  digestChunks,
  digestMany,
  kt128,
  parallelhash128,
  sha3_256,
} from 'keccak-sponge';
import { accelerators, useAccelerator } from 'keccak-sponge/backend';
import { absorbFile } from 'keccak-sponge/node';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import { type Case, type Meter, NATIVE } from '../case';
import { MIB, randomBytes, randomFile, randomMessages } from '../inputs';
import { selecting, useWebAssembly } from '../kernels';
import { race, type Result, type Work } from '../timing';
import { rows as inPlace } from './in-place';
import { rows as simd } from './simd';
import { rows as single } from './single';
import { rows as threads } from './threads';

const [best] = accelerators();
const start = sha3_256.sponge();

/** Where AVX-512 has a target of its own, by work and peer. */
const TARGETS: Readonly<Record<string, number>> = {
  'SHA3-256, 1 MiB ÷ node:crypto': 1.1,
  '`digestMany`, 64 × 16 KiB ÷ node:crypto': 7.5,
  "KT128, 1 MiB ÷ node:crypto's SHA3-256": 16,
  '`digestChunks`, 1,000 × 32 B ÷ WebAssembly': 5.5,
  '`digestMany`, 1,000 × 32 B ÷ WebAssembly': 2.3,
};

function on(name: string | undefined, row: Case, suffix = NATIVE): Case {
  const target = name === 'avx512' ? TARGETS[`${row.work} ÷ ${row.peer}`] : undefined;
  const canRun = name !== undefined && accelerators().includes(name);
  const select = (meter: Meter): Meter => selecting(() => useAccelerator(canRun ? name : undefined), meter);
  return {
    ...row,
    work: row.work + suffix,
    ours: select(row.ours),
    theirs: !canRun
      ? 'there is no such accelerator here'
      : typeof row.theirs === 'string'
        ? row.theirs
        : select(row.theirs),
    atLeast: target ?? row.atLeast,
  };
}

function againstWebAssembly(work: string, both: Work, more: Pick<Case, 'bytes' | 'atLeast'> = {}): Case {
  const row = race({ work, peer: 'WebAssembly', ours: both, theirs: both, ...more });
  return { ...row, theirs: selecting(useWebAssembly, row.theirs as Meter) };
}

/** The same call on two threads and on one, around the speed from which jobs are not worth sending. */
function* moreThreads(): Iterable<Case> {
  const data = randomBytes(128 * MIB);
  const [short, medium] = [randomMessages(100_000, 32), randomMessages(65_536, 1024)];
  const tree = (s: Absorbing) => async (threads: number) =>
    digest(await absorbParallel(s, data, { threads }), 32);
  const batch = (messages: Uint8Array[]) => (threads: number) =>
    digestManyParallel(start, messages, 32, { threads });
  const works: Record<string, (threads: number) => Promise<Result>> = {
    '`absorbParallel`, KT128, 128 MiB': tree(kt128.sponge()),
    '`absorbParallel`, ParallelHash128, 128 MiB': tree(parallelhash128.sponge(32, { blockSize: 8192 })),
    '`digestManyParallel`, 100,000 × 32 B': batch(short),
    '`digestManyParallel`, 65,536 × 1 KiB': batch(medium),
    '`absorbFile`, KT128, 100 MiB': async (threads) =>
      digest(await absorbFile(kt128.sponge(), randomFile(100 * MIB), { threads }), 32),
  };
  for (const [work, run] of Object.entries(works)) {
    yield race({ work, peer: '`threads: 1`', ours: () => run(2), theirs: () => run(1), atLeast: 0.95 });
  }
}

/** The rows that switch kernels come last, since from then on the engine's code must serve both. */
export function* cases(): Iterable<Case> {
  for (const row of [...single(), ...inPlace(), ...simd()]) yield on(best, row);

  const [short, long] = [randomMessages(1000, 32), randomBytes(MIB)];
  const joined = concat(...short);
  const tree = (): Uint8Array => kt128(long, 32);
  yield on(
    best,
    againstWebAssembly('`digestChunks`, 1,000 × 32 B', () => digestChunks(start, joined, 32)),
  );
  yield on(
    best,
    againstWebAssembly('`digestMany`, 1,000 × 32 B', () => digestMany(start, short)),
  );
  yield on(
    best,
    againstWebAssembly('SHA3-256, 32 B', () => sha3_256(short[0])),
  );
  yield on('avx2', againstWebAssembly('KT128, 1 MiB', tree, { bytes: MIB, atLeast: 1.9 }), ', AVX2');
  yield on(
    'avx2',
    againstWebAssembly('SHA3-256, 1 MiB', () => sha3_256(long), { bytes: MIB, atLeast: 1 }),
    ', AVX2',
  );

  // To copy a job for a worker takes about as long as to hash it, so threads need only do no harm.
  for (const row of threads())
    yield on(best, { ...row, atLeast: row.peer === 'one thread' ? undefined : 0.95 });
  for (const row of moreThreads()) yield on(best, row);
}
