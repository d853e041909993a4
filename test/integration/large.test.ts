// The sizes at which a length kept in 32 bits goes wrong: 512 MiB as bits, and 2 and 4 GiB as bytes.
import { createHash } from 'node:crypto';
import * as k from 'keccak-sponge';
import { activeAccelerator, useAccelerator } from 'keccak-sponge/backend';
import { absorbParallel } from 'keccak-sponge/threads';
import * as noble from 'noble-hashes-2/sha3-addons.js';
import { hex } from '../support/core/samples';

const [MIB, GIB] = [2 ** 20, 2 ** 30];

// This is the most that Node 20 allows. Pages that are never written take no memory, so only some are marked, each
// differently, which is enough for a wrong offset to show.
const huge = new Uint8Array(4 * GIB);
for (let at = 0, mark = 0; at < huge.length; at += 1_000_003) huge[at] = 1 + (mark++ % 255);

const first = (length: number) => huge.subarray(0, length);

function* chunksOf(...messages: Uint8Array[]) {
  for (const message of messages) {
    for (let at = 0; at < message.length; at += 64 * MIB) yield message.subarray(at, at + 64 * MIB);
  }
}

/** The digest of another implementation. That takes minutes, so it is only computed again if ALL_LARGE is set. */
function recorded(
  digest: string,
  start: () => { update(data: Uint8Array): unknown; digest(): Uint8Array },
  ...messages: Uint8Array[]
) {
  if (!process.env.ALL_LARGE) return digest;
  const hash = start();
  for (const chunk of chunksOf(...messages)) hash.update(chunk);
  return hex(hash.digest());
}

test('sha3-256 of 2 GiB and 137 bytes in one call agrees with node:crypto', () => {
  const message = first(2 * GIB + 137);
  const digest = '4e83ccc7b9f4a5bdfb1798ef53ea252025a1e12ba104057ad5daa1a23efeae1a';
  expect(hex(k.sha3_256(message))).toBe(recorded(digest, () => createHash('sha3-256'), message));
});

test('shake128 of 4 GiB in one call agrees with node:crypto', () => {
  const digest = '0602dcf0e00984e03d2f3a3412f1531754ede11cd803fe1869a8a91dac0b3fb6';
  const start = () => createHash('shake128', { outputLength: 32 });
  expect(hex(k.shake128(huge, 32))).toBe(recorded(digest, start, huge));
});

test('kmac128 with a key and a customization of 512 MiB agrees with noble', () => {
  const long = first(512 * MIB);
  const digest = '56e4e108aa781fbb33f444076a40afec766fe0f8689237b78a9605909082907c';
  const start = () => noble.kmac128.create(long, { dkLen: 32, personalization: long });
  expect(hex(k.kmac128(long, first(1), 32, { customization: long }))).toBe(recorded(digest, start, first(1)));
});

test('cshake128 with a customization of 4 GiB agrees with its definition', () => {
  // These are left_encode(168), encode_string("") and left_encode(2^35).
  const header = k.fromHex('01a8' + '0100' + '050800000000');
  const zeros = new Uint8Array(168 - ((header.length + huge.length) % 168));
  const s = [...chunksOf(header, huge, zeros)].reduce(k.absorb, k.keccakSponge({ rate: 168, suffix: 0x04 }));
  expect(hex(k.cshake128('', 32, { customization: huge }))).toBe(hex(k.digest(s, 32)));
});

describe('kt128 past 4 GiB agrees with noble', () => {
  const pieces = [huge, first(3 * MIB + 5)];
  const digest = '681693ea548507647046659916b8189c7cd6e94e607cfe86f908ff7fafe63472';
  let expected: string;
  beforeAll(() => void (expected = recorded(digest, () => noble.kt128.create({ dkLen: 32 }), ...pieces)));

  test('on one thread', () => {
    expect(hex(k.digest(pieces.reduce(k.absorb, k.kt128.sponge()), 32))).toBe(expected);
  });

  test('on two threads', async () => {
    // AVX-512 would keep the leaves from the workers.
    const accelerator = activeAccelerator();
    useAccelerator(undefined);
    const s = await absorbParallel(k.kt128.sponge(), pieces, { threads: 2 });
    useAccelerator(accelerator);
    expect(hex(k.digest(s, 32))).toBe(expected);
  });
});
