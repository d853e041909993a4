// Hashing values: order records, against the usual ways to hash an object.
import { createHash } from 'node:crypto';
import { encode } from 'cborg';
import { absorb, cshake128, digest } from 'keccak-sponge';
import { absorbValue, digestValues } from 'keccak-sponge/structured';
import { hash } from 'ohash';
import stringify from 'safe-stable-stringify';
import { rowsOn } from '../kernels';
import type { Row } from '../row';
import { timed } from '../timing';
import { ordersOf } from '../values';

const orders = ordersOf(1000);
const s = cshake128.sponge({ customization: 'orders v1' });

const oneByOne = {
  work: '`absorbValue` and `digest`, 1,000 orders',
  ours: timed(() => orders.map((order) => digest(absorbValue(s, order), 32))),
};

const ROWS: Row[] = [
  {
    ...oneByOne,
    peer: '`cborg` with our hash',
    theirs: timed(() => orders.map((order) => digest(absorb(s, encode(order)), 32))),
    atLeast: 1.4,
  },
  {
    ...oneByOne,
    peer: '`ohash`',
    theirs: timed(() => orders.map((order) => hash(order))[999]),
    differentResults: true,
    atLeast: 1.3,
  },
  {
    work: '`digestValues`, 1,000 orders',
    ours: timed(() => digestValues(s, orders, 32)),
    peer: '`safe-stable-stringify` and SHA-256',
    theirs: timed(() =>
      orders.map((order) =>
        createHash('sha256')
          .update(stringify(order) as string)
          .digest(),
      ),
    ),
    differentResults: true,
    atLeast: 2,
  },
];

/** On the best accelerator, as in Node, and then on WebAssembly. */
export const rows = [...rowsOn('native', ROWS), ...rowsOn('wasm-simd', ROWS)];
