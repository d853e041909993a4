// Whether ten times the work takes ten times as long. Linear cost has a ratio of just 10, so noise can mark a miss.
import * as k from 'keccak-sponge';
import type { Row } from '../row';
import { type Output, timed } from '../timing';

const bytes = (length: number): Uint8Array => new Uint8Array(length).fill(7);
const messages = (count: number): Uint8Array[] => Array.from({ length: count }, () => bytes(32));

function tenfold<T>(work: string, make: (size: number) => T, size: number, run: (input: T) => Output): Row {
  return {
    work,
    ours: () => timed(run.bind(null, make(size)), 0)(),
    peer: 'a tenth of it',
    theirs: () => timed(run.bind(null, make(size / 10)), 200)(),
    differentResults: true,
    ratioOfCosts: true,
    atMost: 10,
    pairs: 7,
  };
}

/** Each input that has no bound on its size. */
export const rows = [
  tenfold('1,000,000 absorbs of 32 B into KT128', messages, 1e6, (parts) =>
    k.digest(parts.reduce(k.absorb, k.kt128.sponge()), 32),
  ),
  tenfold('KMAC128 with a key of 100 MB', bytes, 1e8, (key) => k.kmac128(key, '', 32)),
  tenfold('cSHAKE128 with a customization of 100 MB', bytes, 1e8, (customization) =>
    k.cshake128('', 32, { customization }),
  ),
  tenfold('TupleHash128 of 1,000,000 items', messages, 1e6, (items) => k.tuplehash128(items, 32)),
  tenfold('`digestMany` of 1,000,000 messages', messages, 1e6, (all) =>
    k.digestMany(k.sha3_256.sponge(), all),
  ),
  tenfold('ParallelHash128 of 1 MB, `blockSize` 1', bytes, 1e6, (data) =>
    k.parallelhash128(data, 32, { blockSize: 1 }),
  ),
  tenfold('ParallelHash128 of 100 MB, `blockSize` 2^30', bytes, 1e8, (data) =>
    k.parallelhash128(data, 32, { blockSize: 2 ** 30 }),
  ),
];
