// The sizes at which a length kept in 32 bits goes wrong: 512 MiB as bits, and 2 and 4 GiB as bytes.
import { createHash } from 'node:crypto';
import {
  absorb,
  cshake128,
  digest,
  fromHex,
  keccakSponge,
  kmac128,
  kt128,
  sha3_256,
  shake128,
  toHex,
} from 'keccak-sponge';
import { activeAccelerator, useAccelerator } from 'keccak-sponge/backend';
import { absorbParallel } from 'keccak-sponge/threads';
import * as noble from 'noble-hashes-2/sha3-addons.js';

/** Two ways to one digest, in hex. */
export interface Check {
  readonly name: string;
  readonly actual: () => string | Promise<string>;
  readonly expected: () => string | Promise<string>;
  /** What `expected` gives, where that is another implementation's digest. `--quick` takes this instead. */
  readonly recorded?: string;
}

/** Bytes in a mebibyte. */
export const MIB = 2 ** 20;

/** Bytes in a gibibyte. */
export const GIB = 2 ** 30;

// The most that Node 20 allows. Pages that are never written take no memory, so only some are marked, each
// differently, which is enough for a wrong offset to show.
const huge = new Uint8Array(4 * GIB);
for (let at = 0, mark = 0; at < huge.length; at += 1_000_003) huge[at] = 1 + (mark++ % 255);

const first = (length: number): Uint8Array => huge.subarray(0, length);

function* chunksOf(...messages: Uint8Array[]): Generator<Uint8Array> {
  for (const message of messages) {
    for (let at = 0; at < message.length; at += 64 * MIB) yield message.subarray(at, at + 64 * MIB);
  }
}

function native(name: string, message: Uint8Array): string {
  const hash = createHash(name, { outputLength: 32 });
  for (const chunk of chunksOf(message)) hash.update(chunk);
  return hash.digest('hex');
}

const pastFourGib = [huge, first(3 * MIB + 5)];
const serialTree = (): string => toHex(digest(pastFourGib.reduce(absorb, kt128.sponge()), 32));

/** Checks against `node:crypto`, noble, or a definition that is spelled out here. */
export const limitChecks: readonly Check[] = [
  {
    name: 'sha3-256 of 2 GiB and 137 bytes in one call, against node:crypto',
    actual: () => toHex(sha3_256(first(2 * GIB + 137))),
    expected: () => native('sha3-256', first(2 * GIB + 137)),
    recorded: '4e83ccc7b9f4a5bdfb1798ef53ea252025a1e12ba104057ad5daa1a23efeae1a',
  },
  {
    name: 'shake128 of 4 GiB in one call, against node:crypto',
    actual: () => toHex(shake128(huge, 32)),
    expected: () => native('shake128', huge),
    recorded: '0602dcf0e00984e03d2f3a3412f1531754ede11cd803fe1869a8a91dac0b3fb6',
  },
  {
    name: 'kmac128 with a key and a customization of 512 MiB, against noble',
    actual: () => toHex(kmac128(first(512 * MIB), first(1), 32, { customization: first(512 * MIB) })),
    expected: () =>
      toHex(noble.kmac128(first(512 * MIB), first(1), { dkLen: 32, personalization: first(512 * MIB) })),
    recorded: '56e4e108aa781fbb33f444076a40afec766fe0f8689237b78a9605909082907c',
  },
  {
    name: 'cshake128 with a customization of 4 GiB, against its definition',
    actual: () => toHex(cshake128('', 32, { customization: huge })),
    expected() {
      // left_encode(168), encode_string("") and left_encode(2^35).
      const header = fromHex('01a8' + '0100' + '050800000000');
      const zeros = new Uint8Array(168 - ((header.length + huge.length) % 168));
      return toHex(
        digest(
          [...chunksOf(header, huge, zeros)].reduce(absorb, keccakSponge({ rate: 168, suffix: 0x04 })),
          32,
        ),
      );
    },
  },
  {
    name: 'kt128 past 4 GiB, against noble',
    actual: serialTree,
    expected: () =>
      toHex(
        [...chunksOf(...pastFourGib)]
          .reduce((hash, chunk) => hash.update(chunk), noble.kt128.create({ dkLen: 32 }))
          .digest(),
      ),
    recorded: '681693ea548507647046659916b8189c7cd6e94e607cfe86f908ff7fafe63472',
  },
  {
    name: 'kt128 past 4 GiB on two threads, against one thread',
    async actual() {
      // AVX-512 would keep the leaves from the workers.
      const accelerator = activeAccelerator();
      useAccelerator(undefined);
      const s = await absorbParallel(kt128.sponge(), pastFourGib, { threads: 2 });
      useAccelerator(accelerator);
      return toHex(digest(s, 32));
    },
    expected: serialTree,
  },
];
