// The messages of large-data.jsonl, each streamed. Only the longest for SHA3-256 is hashed, unless ALL_LARGE is set.
import { join } from 'node:path';
import * as k from 'keccak-sponge';
import jsSHA from 'keccak-sponge/jssha';
import { absorbStream } from 'keccak-sponge/stream';
import { readLines } from './cases';
import { VECTORS } from './setup';

type LargeCase = { alg: string; content: string; totalBytes: number; out: string };

const MIB = 2 ** 20;
const HASHES = ([224, 256, 384, 512] as const).flatMap((bits) => [k[`sha3_${bits}`], k[`keccak${bits}`]]);

// jssha has no SHA-512/t.
const CASES = readLines<LargeCase>(join(VECTORS, 'large-data.jsonl')).filter(({ alg, totalBytes }) =>
  process.env.ALL_LARGE ? !alg.startsWith('sha512-') : alg === 'sha3-256' && totalBytes === 8192 * MIB,
);

async function hash(alg: string, chunks: Uint8Array[]) {
  const keccak = HASHES.find(({ params }) => params.name === alg);
  if (keccak) return k.toHex(k.digest(await absorbStream(keccak.sponge(), chunks)));
  const sha2 = new jsSHA(alg.replace('sha', 'SHA-') as 'SHA-256', 'UINT8ARRAY');
  for (const chunk of chunks) sha2.update(chunk);
  return sha2.getHash('HEX');
}

test.each(CASES)('$alg of $totalBytes bytes', async ({ alg, content, totalBytes, out }) => {
  // Each content has a length that divides a mebibyte.
  const chunks = new Array<Uint8Array>(totalBytes / MIB).fill(Buffer.alloc(MIB, content, 'hex'));
  expect(await hash(alg, chunks)).toBe(out);
});
