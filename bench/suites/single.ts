import * as crypto from 'node:crypto';
import { pipe } from 'fp-ts/lib/function.js';
import {
  absorb,
  digest,
  hmac,
  kmac256,
  kt128,
  pad,
  sha3_256,
  squeeze,
  toHex,
  tuplehash128,
  turboshake128,
  utf8,
} from 'keccak-sponge';
import * as fp from 'keccak-sponge/fp';
import { toNoble } from 'keccak-sponge/noble';
import { hmac as nobleHmac } from 'noble-hashes-2/hmac.js';
import { kmac256 as nobleKmac, tuplehash128 as nobleTuple } from 'noble-hashes-2/sha3-addons.js';
import { sha3_256 as nobleSha3 } from 'noble-hashes-2/sha3.js';
import type { Case } from '../case';
import { MIB, randomBytes, randomMessages } from '../inputs';
import { onWebAssembly } from '../kernels';
import { againstPeer } from '../peers';
import { race } from '../timing';

const THREE_CALLS = '`squeeze(pad(absorb(s, data)), 32)`, 32 B';

const [short, long, key] = [32, MIB, 32].map((length, seed) => randomBytes(length, seed));
const start = sha3_256.sponge();

/** One message at a time. */
export function* rows(): Iterable<Case> {
  const oneCallLong = (): Uint8Array => sha3_256(long);
  yield againstPeer('node:crypto', 0.85, 'SHA3-256, 1 MiB', long, oneCallLong);
  yield againstPeer('hash-wasm', 1.2, 'SHA3-256, 1 MiB', long, oneCallLong);
  yield againstPeer('noble', 2.5, 'SHA3-256, 1 MiB', long, oneCallLong);

  const oneCall = (): Uint8Array => sha3_256(short);
  yield againstPeer('node:crypto', 2, 'SHA3-256, 32 B', short, oneCall);
  yield againstPeer('hash-wasm', 1.25, 'SHA3-256, 32 B', short, oneCall);
  yield againstPeer('noble', undefined, 'SHA3-256, 32 B', short, oneCall);

  const text = Buffer.from(randomBytes(16)).toString('hex');
  const { hash } = crypto as Partial<typeof crypto>;
  yield race({
    work: 'SHA3-256, 32 characters to hex',
    peer: '`crypto.hash`',
    ours: () => toHex(sha3_256(text)),
    theirs: hash ? () => hash('sha3-256', text) : 'this Node has no `crypto.hash`',
    atLeast: 1,
  });

  const threeCalls = (): Uint8Array => squeeze(pad(absorb(start, short)), 32)[1];
  yield againstPeer('hash-wasm', 1, THREE_CALLS, short, threeCalls);
  yield againstPeer('noble', 1.8, THREE_CALLS, short, threeCalls);
  yield race({
    work: THREE_CALLS,
    peer: "noble's `create().update().digest()`",
    ours: threeCalls,
    theirs: () => nobleSha3.create().update(short).digest(),
  });

  yield race({
    work: '`/fp` pipeline, 32 B',
    peer: 'direct calls',
    ours: () => pipe(start, fp.absorb(short), fp.pad, fp.squeeze(32))[0],
    theirs: threeCalls,
    atLeast: 0.9,
  });
  yield race({
    work: 'KMAC256, 32 B',
    peer: 'noble',
    ours: () => kmac256(key, short, 32),
    theirs: () => nobleKmac(key, short, { dkLen: 32 }),
    atLeast: 2.5,
  });
  const customization = utf8('cookies v1');
  yield race({
    work: 'KMAC256, 32 B, with a customization',
    peer: 'noble',
    ours: () => kmac256(key, short, 32, { customization }),
    theirs: () => nobleKmac(key, short, { dkLen: 32, personalization: customization }),
  });
  const keyed = kmac256.sponge(key, 32);
  const nobleKeyed = nobleKmac.create(key, { dkLen: 32 });
  yield race({
    work: 'KMAC256, 32 B, key absorbed once',
    peer: 'noble',
    ours: () => digest(absorb(keyed, short)),
    theirs: () => nobleKeyed.clone().update(short).digest(),
  });
  yield race({
    work: 'HMAC-SHA3-256, 32 B',
    peer: 'noble',
    ours: () => hmac(sha3_256, key, short),
    theirs: () => nobleHmac(nobleSha3, key, short),
    atLeast: 2.5,
  });
  yield race({
    work: 'KT128, 32 B',
    peer: 'our `turboshake128`',
    ours: () => kt128(short, 32),
    theirs: () => turboshake128(short, 32),
    differentResults: true,
    atLeast: 0.7,
  });
  const items = randomMessages(3, 16);
  yield race({
    work: 'TupleHash128, 3 × 16 B',
    peer: 'noble',
    ours: () => tuplehash128(items, 32),
    theirs: () => nobleTuple(items, { dkLen: 32 }),
  });

  // The loop is written twice, so that each side's `update` has a call site to itself.
  const [plug, pieces] = [toNoble(sha3_256), randomMessages(256, 16)];
  yield race({
    work: '`toNoble(sha3_256).create()`, 256 updates of 16 B',
    peer: 'noble',
    ours: () => pieces.reduce((state, piece) => state.update(piece), plug.create()).digest(),
    theirs: () => pieces.reduce((state, piece) => state.update(piece), nobleSha3.create()).digest(),
  });
}

/** The suite `native` has the same rows on the accelerator. */
export const cases = onWebAssembly(rows);
