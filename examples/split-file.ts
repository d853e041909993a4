// One KT128 hash of a file, split by byte ranges over child processes. They could as well be other machines:
// each needs only its range, and returns 32 bytes for every 8 KiB.
import { execFile } from 'node:child_process';
import { createReadStream, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { type Absorbing, absorbLeafDigests, digest, kt128, leafDigests, toHex } from 'keccak-sponge';
import { absorbStream } from 'keccak-sponge/stream';

const LEAF = 8192;
const CHILDREN = 3;

/** In a child: writes the chaining values of the whole leaves from `start` up to `end`. */
async function hashRange(path: string, start: number, end: number): Promise<void> {
  for await (const leaves of createReadStream(path, { start, end: end - 1, highWaterMark: 128 * LEAF })) {
    process.stdout.write(leafDigests(kt128.sponge(), leaves));
  }
}

async function askChild(path: string, start: number, end: number): Promise<Uint8Array> {
  if (start === end) return new Uint8Array();
  const args = [...process.execArgv, process.argv[1], path, `${start}`, `${end}`];
  return (await promisify(execFile)(process.execPath, args, { encoding: 'buffer', maxBuffer: Infinity }))
    .stdout;
}

async function hashFile(path: string): Promise<Absorbing> {
  // KT's first 8 KiB go into the root, and the last leaf may be partial, so this process reads those two itself.
  let s = await absorbStream(kt128.sponge(), createReadStream(path, { end: LEAF - 1 }));
  const leaves = Math.max(0, Math.floor(statSync(path).size / LEAF) - 1);
  const border = (child: number): number => LEAF * (1 + Math.floor((leaves * child) / CHILDREN));
  const parts = Array.from({ length: CHILDREN }, (_, child) =>
    askChild(path, border(child), border(child + 1)),
  );
  for (const [child, digests] of (await Promise.all(parts)).entries()) {
    // The offset makes a lost or reordered part an error, not a wrong hash.
    if (digests.length > 0) s = absorbLeafDigests(s, digests, border(child));
  }
  return absorbStream(s, createReadStream(path, { start: s.position }));
}

const [path = process.execPath, start, end] = process.argv.slice(2);
if (start === undefined) console.log(toHex(digest(await hashFile(path), 32)));
else await hashRange(path, Number(start), Number(end));
