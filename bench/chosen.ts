// The rows that the docs show: those that someone who is choosing a library would weigh.
import type { Row } from './case';

/** Each table's title, and its rows as the work followed by its peers. */
export const CHOSEN: Readonly<Record<string, readonly (readonly [string, ...string[]])[]>> = {
  'One message': [
    ['SHA3-256, 1 MiB', 'node:crypto', 'hash-wasm', 'noble'],
    ['SHA3-256, 32 B', 'node:crypto', 'hash-wasm', 'noble'],
    ['SHA3-256, 32 characters to hex', '`crypto.hash`'],
    ['`squeeze(pad(absorb(s, data)), 32)`, 32 B', 'hash-wasm'],
    ['KMAC256, 32 B', 'noble'],
    ['`permuteInPlace`', "noble's `keccakP`"],
    ['`import` and a first hash', 'noble'],
    ['SHA3-256, 1 MiB, JavaScript backend', 'noble'],
  ],
  'Batches, trees and threads': [
    ['`digestMany`, 1,000 × 32 B', 'a loop of `sha3_256`'],
    ['`digestMany`, 64 × 16 KiB', 'node:crypto'],
    ['KT128, 1 MiB', 'noble'],
    ['KT128, 128 MiB, two threads', 'one thread'],
  ],
  'The command': [
    ['Start-up, `hash -s abc`', '`node -e 0`'],
    ['SHA3-256 of 1 GiB', '`openssl dgst -sha3-256`'],
    ['KT128 of 1 GiB, two threads', '`openssl dgst -sha3-256`'],
    ['Peak memory on 1 GiB', 'on 100 MiB'],
  ],
  'Drop-in replacements': [
    ['SHA3-256, UINT8ARRAY to HEX, 64 KiB', 'jssha'],
    ['SHA-256, UINT8ARRAY to HEX, 32 B', 'jssha'],
    ['SHA3(256), Buffer to hex, 64 KiB', 'sha3'],
  ],
};

/** The chosen rows among `rows`, table by table. It throws if one is missing. */
export function choose(rows: readonly Row[]): { title: string; rows: Row[] }[] {
  const find = (work: string, peer: string): Row => {
    const found = rows.find((row) => row.work === work && row.peer === peer);
    if (!found) throw new Error(`the docs show a row that was not measured: ${work}, against ${peer}`);
    return found;
  };
  return Object.entries(CHOSEN).map(([title, works]) => ({
    title,
    rows: works.flatMap(([work, ...peers]) => peers.map((peer) => find(work, peer))),
  }));
}
