// Work whose time or memory is measured at more than one size. Each makes its input, and returns the work.
import { createReadStream } from 'node:fs';
import {
  absorb,
  cshake128,
  digest,
  digestMany,
  kmac128,
  kt128,
  parallelhash128,
  sha3_256,
  tuplehash128,
} from 'keccak-sponge';
import { absorbFile } from 'keccak-sponge/node';
import { absorbStream } from 'keccak-sponge/stream';
import type { Result, Work } from './timing';

const filled = (length: number): Uint8Array => new Uint8Array(length).fill(7);
const messages = (count: number): Uint8Array[] => Array.from({ length: count }, () => filled(32));

function on<T>(make: (size: number) => T, work: (input: T) => Result): (size: number) => Work {
  return (size) => {
    const input = make(size);
    return () => work(input);
  };
}

/** Workloads that take a size. */
export const SIZED = {
  idle: on(Number, () => sha3_256('')),
  absorbs: on(messages, (parts) =>
    digest(
      parts.reduce((s, part) => absorb(s, part), kt128.sponge()),
      32,
    ),
  ),
  key: on(filled, (key) => kmac128(key, '', 32)),
  customization: on(filled, (customization) => cshake128('', 32, { customization })),
  items: on(messages, (items) => tuplehash128(items, 32)),
  batch: on(messages, (inputs) => digestMany(sha3_256.sponge(), inputs)),
  tinyBlocks: on(filled, (data) => parallelhash128(data, 32, { blockSize: 1 })),
  hugeBlocks: on(filled, (data) => parallelhash128(data, 32, { blockSize: 2 ** 30 })),
} as const;

/** Workloads that take the path of a file. */
export const ON_FILE = {
  fileSha3:
    (path: string): Work =>
    async () =>
      digest(await absorbFile(sha3_256.sponge(), path)),
  fileKt:
    (path: string): Work =>
    async () =>
      digest(await absorbFile(kt128.sponge(), path, { threads: 2 }), 32),
  stream:
    (path: string): Work =>
    async () =>
      digest(await absorbStream(sha3_256.sponge(), createReadStream(path))),
} as const;
