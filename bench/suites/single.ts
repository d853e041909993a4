import { pipe } from 'fp-ts/lib/function.js';
import { absorb, digest, hmac, kmac256, pad, sha3_256, squeeze, utf8 } from 'keccak-sponge';
import { activeBackend, useBackend } from 'keccak-sponge/backend';
import * as fp from 'keccak-sponge/fp';
import { hmac as nobleHmac } from 'noble-hashes-2/hmac.js';
import { kmac256 as nobleKmac } from 'noble-hashes-2/sha3-addons.js';
import { sha3_256 as nobleSha3 } from 'noble-hashes-2/sha3.js';
import { race, type Row, type Suite } from '../harness';
import { MIB, randomBytes } from '../inputs';
import { PEERS } from '../peers';

const THREE_CALLS = '`squeeze(pad(absorb(s, data)), 32)`, 32 B';

const [short, long, key] = [32, MIB, 32].map(randomBytes);
const start = sha3_256.sponge();

function against(
  peer: keyof typeof PEERS,
  atLeast: number | undefined,
  work: string,
  data: Uint8Array,
  ours: () => unknown,
): Promise<Row> {
  const theirs = PEERS[peer];
  return race({
    work,
    peer,
    ours,
    theirs: () => theirs(data),
    atLeast,
    bytes: data === long ? MIB : undefined,
  });
}

/** One message at a time. */
export const single: Suite = {
  title: 'One message',
  async *rows() {
    const oneCallLong = (): unknown => sha3_256(long);
    yield await against('node:crypto', 0.85, 'SHA3-256, 1 MiB', long, oneCallLong);
    yield await against('hash-wasm', 1.2, 'SHA3-256, 1 MiB', long, oneCallLong);
    yield await against('noble', 2.5, 'SHA3-256, 1 MiB', long, oneCallLong);

    const oneCall = (): unknown => sha3_256(short);
    yield await against('node:crypto', 2, 'SHA3-256, 32 B', short, oneCall);
    yield await against('hash-wasm', 1.25, 'SHA3-256, 32 B', short, oneCall);
    yield await against('noble', undefined, 'SHA3-256, 32 B', short, oneCall);

    const threeCalls = (): unknown => squeeze(pad(absorb(start, short)), 32)[1];
    yield await against('hash-wasm', 0.8, THREE_CALLS, short, threeCalls);
    yield await against('noble', 1.8, THREE_CALLS, short, threeCalls);
    yield await race({
      work: THREE_CALLS,
      peer: "noble's `create().update().digest()`",
      ours: threeCalls,
      theirs: () => nobleSha3.create().update(short).digest(),
    });

    yield await race({
      work: '`/fp` pipeline, 32 B',
      peer: 'direct calls',
      ours: () => pipe(start, fp.absorb(short), fp.pad, fp.squeeze(32))[0],
      theirs: threeCalls,
      atLeast: 0.9,
    });
    yield await race({
      work: 'KMAC256, 32 B',
      peer: 'noble',
      ours: () => kmac256(key, short, 32),
      theirs: () => nobleKmac(key, short, { dkLen: 32 }),
      atLeast: 2.5,
    });
    const customization = utf8('cookies v1');
    yield await race({
      work: 'KMAC256, 32 B, with a customization',
      peer: 'noble',
      ours: () => kmac256(key, short, 32, { customization }),
      theirs: () => nobleKmac(key, short, { dkLen: 32, personalization: customization }),
    });
    const keyed = kmac256.sponge(key, 32);
    const nobleKeyed = nobleKmac.create(key, { dkLen: 32 });
    yield await race({
      work: 'KMAC256, 32 B, key absorbed once',
      peer: 'noble',
      ours: () => digest(absorb(keyed, short)),
      theirs: () => nobleKeyed.clone().update(short).digest(),
    });
    yield await race({
      work: 'HMAC-SHA3-256, 32 B',
      peer: 'noble',
      ours: () => hmac(sha3_256, key, short),
      theirs: () => nobleHmac(nobleSha3, key, short),
      atLeast: 2.5,
    });
  },
};

/** The backend for platforms without WebAssembly. */
export const fallback: Suite = {
  title: 'Without WebAssembly',
  async *rows() {
    const best = activeBackend();
    useBackend('js');
    yield await against('noble', 0.95, 'SHA3-256, 1 MiB, JavaScript backend', long, () => sha3_256(long));
    yield await against('noble', undefined, 'SHA3-256, 32 B, JavaScript backend', short, () =>
      sha3_256(short),
    );
    useBackend(best);
  },
};
