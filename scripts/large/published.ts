// The messages of large-data.jsonl, each streamed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as lib from 'keccak-sponge';
import jsSHA from 'keccak-sponge/jssha';
import { absorbStream } from 'keccak-sponge/stream';
import { type Check, GIB, MIB } from './limits';

interface LargeCase {
  readonly alg: string;
  readonly content: string;
  readonly totalBytes: number;
  readonly out: string;
}

const HASHES = [
  lib.sha3_224,
  lib.sha3_256,
  lib.sha3_384,
  lib.sha3_512,
  lib.keccak224,
  lib.keccak256,
  lib.keccak384,
  lib.keccak512,
];

/** A check for each case that is to run, and the number of the others. jssha has no SHA-512/t. */
export function publishedChecks(folder: string, isQuick: boolean): { checks: Check[]; skipped: number } {
  const lines = readFileSync(join(folder, 'large-data.jsonl'), 'utf8').trim().split('\n');
  const checks = lines
    .map((line) => JSON.parse(line) as LargeCase)
    .filter(({ alg, totalBytes }) =>
      isQuick ? alg === 'sha3-256' && totalBytes === 8 * GIB : !alg.startsWith('sha512-'),
    )
    .map((one) => ({
      name: `${one.alg} of ${one.totalBytes / GIB} GiB`,
      actual: () => hash(one),
      expected: () => one.out,
    }));
  if (checks.length === 0) throw new Error('large-data.jsonl has no case to run');
  return { checks, skipped: lines.length - checks.length };
}

async function hash({ alg, content, totalBytes }: LargeCase): Promise<string> {
  // Each content has a length that divides a mebibyte.
  const chunks = new Array<Uint8Array>(totalBytes / MIB).fill(Buffer.alloc(MIB, content, 'hex'));
  const keccak = HASHES.find(({ params }) => params.name === alg);
  if (keccak) return lib.toHex(lib.digest(await absorbStream(keccak.sponge(), chunks)));
  const sha2 = new jsSHA(alg.replace('sha', 'SHA-') as 'SHA-256', 'UINT8ARRAY');
  for (const chunk of chunks) sha2.update(chunk);
  return sha2.getHash('HEX');
}
