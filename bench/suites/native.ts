// The rows of the WebAssembly suites on the best accelerator, then accelerators against WebAssembly, then threads.
import { digest, kt128, sha3_256 } from 'keccak-sponge';
import { accelerators } from 'keccak-sponge/backend';
import { absorbFile } from 'keccak-sponge/node';
import { absorbParallel, digestManyParallel } from 'keccak-sponge/threads';
import { KIB, MIB, randomBytes, randomFile, randomMessages } from '../inputs';
import { rowsOn, sideOn } from '../kernels';
import type { Row } from '../row';
import { type Output, timed } from '../timing';
import { inPlace } from './in-place';
import { chunks, many, simd, tree } from './simd';
import { oneLong, oneShort, single } from './single';

const TARGETS: Readonly<Record<string, number>> = {
  'SHA3-256, 32 B, native ÷ hash-wasm': 1.5,
};

const AVX512_TARGETS: Readonly<Record<string, number>> = {
  ...TARGETS,
  'SHA3-256, 1 MiB, native ÷ node:crypto': 1.1,
  '`digestMany`, 64 × 16 KiB, native ÷ node:crypto': 7.5,
  "KT128, 1 MiB, native ÷ node:crypto's SHA3-256": 16,
  '`digestChunks`, 1,000 × 32 B, native ÷ WebAssembly': 5.5,
  '`digestMany`, 1,000 × 32 B, native ÷ WebAssembly': 2.3,
};

const [long, short, medium] = [randomBytes(128 * MIB), randomMessages(1e5, 32), randomMessages(65_536, KIB)];
const start = sha3_256.sponge();

const THREADED: Record<string, (options: { threads: number }) => Promise<Output>> = {
  '`absorbParallel`, KT128, 128 MiB': async (options) =>
    digest(await absorbParallel(kt128.sponge(), long, options), 32),
  '`digestManyParallel`, 100,000 × 32 B': (options) => digestManyParallel(start, short, 32, options),
  '`digestManyParallel`, 65,536 × 1 KiB': (options) => digestManyParallel(start, medium, 32, options),
  '`absorbFile`, KT128, 100 MiB': async (options) =>
    digest(await absorbFile(kt128.sponge(), randomFile(100 * MIB), options), 32),
};

// Work that would gain nothing stays on one thread, so in general a second need only do no harm.
const threaded = Object.entries(THREADED).map(([work, run]) => ({
  work,
  ours: timed(() => run({ threads: 2 })),
  peer: '`threads: 1`',
  theirs: timed(() => run({ threads: 1 })),
  atLeast: 0.95,
}));

function againstWebAssembly({ work, ours, bytes }: Pick<Row, 'work' | 'ours' | 'bytes'>): Row {
  return { work, ours, peer: 'WebAssembly', theirs: sideOn('wasm-simd', ours), bytes };
}

function withNativeTarget(row: Row): Row {
  const targets = accelerators()[0] === 'avx512' ? AVX512_TARGETS : TARGETS;
  return { ...row, atLeast: targets[`${row.work} ÷ ${row.peer}`] ?? row.atLeast };
}

/** The rows that switch kernels follow the others, since from then on the engine's code must serve both. */
export const rows = [
  ...rowsOn('native', [...single, inPlace, ...simd]),
  ...rowsOn('native', [chunks, many, oneShort].map(againstWebAssembly)),
  ...rowsOn('avx2', [
    { ...againstWebAssembly(tree), atLeast: 1.9 },
    { ...againstWebAssembly(oneLong), atLeast: 1 },
  ]),
  ...rowsOn('native', threaded),
  ...rowsOn('avx2', [{ ...threaded[0], atLeast: 1.1 }]),
].map(withNativeTarget);
