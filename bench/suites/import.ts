// What a short-lived program pays. Each reading is a new process, which times itself.
import { join } from 'node:path';
import { node, PROJECT } from '../processes';
import type { Reading, Row, Side } from '../row';

function firstHash(specifier: string): Side {
  return () => () => JSON.parse(node(join(PROJECT, 'first-hash.js'), specifier)) as Reading;
}

/** Our root entry against noble's SHA-3. */
export const rows: Row[] = [
  {
    work: '`import` and a first hash',
    ours: firstHash('keccak-sponge'),
    peer: 'noble',
    theirs: firstHash('noble-hashes-2/sha3.js'),
    atLeast: 0.7,
    pairs: 41,
  },
];
