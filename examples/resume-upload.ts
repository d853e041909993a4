// An upload in parts, each hashed by another process. All that passes between them is the saved sponge.
// Keep such a checkpoint on the server: it is as secret as the data, and whoever can write it chooses the
// hash.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Absorbing, digest, exportState, importState, sha3_256, toHex } from 'keccak-sponge';
import { absorbStream } from 'keccak-sponge/stream';

function load(checkpoint: string): Absorbing {
  return existsSync(checkpoint) ? importState(readFileSync(checkpoint), 'absorbing') : sha3_256.sponge();
}

/** The server: hashes one part from standard input, and replaces the checkpoint in one step. */
async function receivePart(checkpoint: string): Promise<void> {
  const s = await absorbStream(load(checkpoint), process.stdin);
  writeFileSync(`${checkpoint}.new`, exportState(s));
  renameSync(`${checkpoint}.new`, checkpoint);
}

/** The client: asks where the upload stands, and sends the next part to a new server process. */
function upload(file: Uint8Array, partSize: number, checkpoint: string): void {
  for (let at = 0; at < file.length; at = load(checkpoint).position) {
    console.log(`sending from byte ${at}`);
    const input = file.subarray(at, at + partSize);
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], checkpoint], { input });
  }
  console.log(toHex(digest(load(checkpoint))));
}

const [checkpoint] = process.argv.slice(2);
if (checkpoint !== undefined) {
  await receivePart(checkpoint);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'upload-'));
  try {
    upload(Buffer.alloc(250_000, 'upload'), 100_000, join(folder, 'checkpoint'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
