// Hashes a file and prints its digest. The arguments are the way to do it, and the path.
import { createReadStream } from 'node:fs';
import { digest, kt128, sha3_256, toHex } from 'keccak-sponge';
import { absorbFile } from 'keccak-sponge/node';
import { absorbStream } from 'keccak-sponge/stream';

const [way, path] = process.argv.slice(2);
const WAYS: Record<string, () => Promise<Uint8Array>> = {
  file: async () => digest(await absorbFile(sha3_256.sponge(), path)),
  threads: async () => digest(await absorbFile(kt128.sponge(), path, { threads: 2 }), 32),
  stream: async () => digest(await absorbStream(sha3_256.sponge(), createReadStream(path))),
};
console.log(toHex(await WAYS[way]()));
