// The rows that the docs show: those that someone who is choosing a library would weigh.
import { NATIVE, type Row } from './case';

type Work = readonly [string, ...string[]];

/** A row on the accelerator, and then its twin on WebAssembly. */
const onBoth = ([work, ...peers]: Work): Work[] => [
  [work + NATIVE, ...peers],
  [work, ...peers],
];

/** Each table's title, and its rows as the work followed by its peers. */
export const CHOSEN: Readonly<Record<string, readonly Work[]>> = {
  'One message': [
    ...onBoth(['SHA3-256, 1 MiB', 'node:crypto', 'hash-wasm', 'noble']),
    ...onBoth(['SHA3-256, 32 B', 'node:crypto', 'hash-wasm', 'noble']),
    ...onBoth(['SHA3-256, 32 characters to hex', '`crypto.hash`']),
    ...onBoth(['`squeeze(pad(absorb(s, data)), 32)`, 32 B', 'hash-wasm']),
    ...onBoth(['KMAC256, 32 B', 'noble']),
    ...onBoth(['`permuteInPlace`', "noble's `keccakP`"]),
    ['`import` and a first hash', 'noble'],
    ['SHA3-256, 1 MiB, JavaScript backend', 'noble'],
  ],
  'Batches, trees and threads': [
    ...onBoth(['`digestMany`, 64 × 16 KiB', 'node:crypto']),
    ...onBoth(['KT128, 1 MiB', "node:crypto's SHA3-256", 'noble']),
    ['`digestChunks`, 1,000 × 32 B, native', 'WebAssembly'],
    ['`digestMany`, 1,000 × 32 B, native', 'WebAssembly'],
    ['`digestMany`, 1,000 × 32 B', 'a loop of `sha3_256`'],
    ['KT128, 1 MiB, AVX2', 'WebAssembly'],
    ['KT128, 128 MiB, two threads', 'one thread'],
    ['`absorbParallel`, KT128, 128 MiB, native', '`threads: 1`'],
    ['`absorbFile`, KT128, 100 MiB, native', '`threads: 1`'],
  ],
  'STROBE and Merlin': [
    ...onBoth(['Merlin, 10 × append and challenge of 32 B', '`@scure/sr25519`']),
    ...onBoth(["STROBE's `sendEnc`, 1 MiB", 'our SHAKE128']),
  ],
  'The command': [
    ['Start-up, `hash -s abc`', '`node -e 0`'],
    ['SHA3-256 of 1 GiB', '`openssl dgst -sha3-256`'],
    ['KT128 of 1 GiB', '`b3sum`'],
    ['KT128 of 1 × 1024 MiB', '`-j1`'],
    ['Peak memory on 1 GiB', 'on 100 MiB'],
  ],
  'The command on many files': [
    ['`hash -r`, 10,000 × 3 kB', '`rhash -r`'],
    ['`check`, 10,000 × 3 kB', '`rhash -c`'],
    ['`hash -r`, 1,000 × 1 MB', '`rhash -r`', '`-j1`'],
    ['`hash -r`, 100,000 × 3 kB', 'a tenth of it'],
    ['`check`, 1,000,000 × 3 kB', 'a tenth of it', '`-j1`'],
    ['Peak memory of `check`, 1,000,000 × 3 kB', 'the limit'],
  ],
  'Drop-in replacements': [
    ['SHA3-256, UINT8ARRAY to HEX, 64 KiB', 'jssha'],
    ['SHA-256, UINT8ARRAY to HEX, 32 B', 'jssha'],
    ['SHA3(256), Buffer to hex, 64 KiB', 'sha3'],
    ['/noble/sha3, SHA3-256 of 64 B', 'noble'],
    ['/noble/sha3, 1,000 × `xofInto` of 3 B', 'noble'],
    ['/js-sha3, 16 KiB', 'js-sha3'],
    ['`createHash`, 64 B', 'node:crypto'],
    ['`createHash`, 1,000 × `update` of 16 B', 'node:crypto'],
  ],
};

/** The row of that work and peer. It throws if there is none. */
export function rowOf(rows: readonly Row[], work: string, peer: string): Row {
  const found = rows.find((row) => row.work === work && row.peer === peer);
  if (!found) throw new Error(`the docs show a row that was not measured: ${work}, against ${peer}`);
  return found;
}

/** The chosen rows among `rows`, table by table. */
export function choose(rows: readonly Row[]): { title: string; rows: Row[] }[] {
  return Object.entries(CHOSEN).map(([title, works]) => ({
    title,
    rows: works.flatMap(([work, ...peers]) => peers.map((peer) => rowOf(rows, work, peer))),
  }));
}
