// What `npm start` runs: the main jobs of the library, on the file that is named or on the README.
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import {
  absorb,
  absorbItem,
  digest,
  digestMany,
  kmac256,
  kt128,
  pad,
  sha3_256,
  squeeze,
  toHex,
} from 'keccak-sponge';
import { activeAccelerator, activeBackend } from 'keccak-sponge/backend';
import { absorbParallel } from 'keccak-sponge/threads';

const MIB = 1 << 20;

function show(label: string, value: string): void {
  console.log(`${label.padEnd(36)} ${value}`);
}

async function hashFile(path: string | URL, name: string): Promise<void> {
  let s = sha3_256.sponge();
  for await (const chunk of createReadStream(path, { highWaterMark: MIB })) s = absorb(s, chunk);
  const [, hash] = squeeze(pad(s), 32);
  show(`SHA3-256 of ${name}`, toHex(hash));
}

// The key is absorbed once. Neither fork disturbs `keyed`, or the other fork.
function forkKeyedSponge(): void {
  const keyed = kmac256.sponge('a key for this demonstration only', 32);
  for (const purpose of ['encryption', 'authentication']) {
    show(`KMAC256 fork for ${purpose}`, toHex(digest(absorbItem(keyed, purpose))));
  }
}

function hashBatch(): void {
  const messages = Array.from({ length: 1000 }, (_, index) => `message ${index}`);
  show('Last of a batch of 1,000 SHA3-256', toHex(digestMany(sha3_256.sponge(), messages)[999]));
}

async function hashTree(): Promise<void> {
  const zeros = new Array<Uint8Array>(128).fill(new Uint8Array(MIB));
  show('KT128 of 128 MiB of zeros, threaded', toHex(digest(await absorbParallel(kt128.sponge(), zeros), 32)));
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

// npm runs scripts in the root of the repository, and says in INIT_CWD where the user was.
const [file] = process.argv.slice(2);
const path = file ? resolve(process.env.INIT_CWD ?? '', file) : new URL('../README.md', import.meta.url);
try {
  await hashFile(path, file ?? 'README.md');
} catch (error) {
  console.error(`Cannot read ${file ?? 'README.md'}: ${(error as Error).message}`);
  process.exit(1);
}
forkKeyedSponge();
hashBatch();
await hashTree();
show('Backend', activeBackend());
show('Accelerator', activeAccelerator() ?? 'none');
