// Whether ten times the work takes ten times as long. Linear cost has a ratio of just 10, so noise can mark a miss.
import * as k from 'keccak-sponge';
import { append, empty, head } from 'keccak-sponge/merkle';
import { shuffle, uniforms } from 'keccak-sponge/sample';
import { absorbValue, digestValues } from 'keccak-sponge/structured';
import type { Row } from '../row';
import { LARGE_VALUES, ordersOf } from '../values';
import { type Output, timed } from '../timing';

const bytes = (length: number): Uint8Array => new Uint8Array(length).fill(7);
const messages = (count: number): Uint8Array[] => Array.from({ length: count }, () => bytes(32));
const digestOf = (value: unknown): Uint8Array => k.digest(absorbValue(k.sha3_256.sponge(), value));
const indexes = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const stream = k.pad(k.shake128.sponge());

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
  ...Object.entries(LARGE_VALUES).map(([name, make]) =>
    tenfold(`\`absorbValue\` of ${name}`, make, 1e6, digestOf),
  ),
  tenfold('`digestValues` of 1,000,000 orders', ordersOf, 1e6, (all) =>
    digestValues(k.sha3_256.sponge(), all),
  ),
  tenfold(
    'A log of 1,000,000 entries',
    messages,
    1e6,
    (all) => head(append(empty(k.sha3_256.sponge()), all)).root,
  ),
  tenfold('10,000,000 `uniforms`', Number, 1e7, (count) => uniforms(stream, 1000, count)[1].slice(-1)),
  tenfold('`shuffle` of 1,000,000 items', indexes, 1e6, (items) => shuffle(stream, items)[1].slice(-1)),
];
