// One message at a time.
import { hash } from 'node:crypto';
import { pipe } from 'fp-ts/lib/function.js';
import { absorb, hmac, kmac256, kt128, pad, sha3_256, squeeze, toHex, turboshake128 } from 'keccak-sponge';
import * as fp from 'keccak-sponge/fp';
import { hmac as nobleHmac } from 'noble-hashes-2/hmac.js';
import { kmac256 as nobleKmac } from 'noble-hashes-2/sha3-addons.js';
import { sha3_256 as nobleSha3 } from 'noble-hashes-2/sha3.js';
import { MIB, randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import { against } from '../peers';
import type { Row } from '../row';
import { timed } from '../timing';

const [short, long, key] = [32, MIB, 32].map((length, seed) => randomBytes(length, seed));
const text = Buffer.from(randomBytes(16)).toString('hex');
const start = sha3_256.sponge();
const threeCalls = {
  work: '`squeeze(pad(absorb(s, data)), 32)`, 32 B',
  ours: timed(() => squeeze(pad(absorb(start, short)), 32)[1]),
};

/** Our halves of rows that the suite `native` also compares across kernels. */
export const [oneLong, oneShort] = [
  { work: 'SHA3-256, 1 MiB', ours: timed(() => sha3_256(long)), bytes: MIB },
  { work: 'SHA3-256, 32 B', ours: timed(() => sha3_256(short)) },
];

/** The rows on no kernel yet, since the suite `native` has them too. */
export const single: Row[] = [
  { ...oneLong, ...against('node:crypto', long), atLeast: 0.85 },
  { ...oneLong, ...against('hash-wasm', long), atLeast: 1.2 },
  { ...oneLong, ...against('noble', long), atLeast: 2.5 },
  { ...oneShort, ...against('node:crypto', short), atLeast: 2 },
  { ...oneShort, ...against('hash-wasm', short), atLeast: 1.25 },
  { ...oneShort, ...against('noble', short) },
  {
    work: 'SHA3-256, 32 characters to hex',
    ours: timed(() => toHex(sha3_256(text))),
    peer: '`crypto.hash`',
    theirs: timed(() => hash('sha3-256', text)),
    atLeast: 1,
  },
  { ...threeCalls, ...against('hash-wasm', short), atLeast: 1 },
  {
    work: '`/fp` pipeline, 32 B',
    ours: timed(() => pipe(start, fp.absorb(short), fp.pad, fp.squeeze(32))[0]),
    peer: 'direct calls',
    theirs: threeCalls.ours,
    atLeast: 0.9,
  },
  {
    work: 'KMAC256, 32 B',
    ours: timed(() => kmac256(key, short, 32)),
    peer: 'noble',
    theirs: timed(() => nobleKmac(key, short, { dkLen: 32 })),
    atLeast: 2.5,
  },
  {
    work: 'HMAC-SHA3-256, 32 B',
    ours: timed(() => hmac(sha3_256, key, short)),
    peer: 'noble',
    theirs: timed(() => nobleHmac(nobleSha3, key, short)),
    atLeast: 2.5,
  },
  {
    work: 'KT128, 32 B',
    ours: timed(() => kt128(short, 32)),
    peer: 'our `turboshake128`',
    theirs: timed(() => turboshake128(short, 32)),
    differentResults: true,
    atLeast: 0.7,
  },
];

/** The rows on WebAssembly. */
export const rows = rowsOn('wasm-simd', single);
