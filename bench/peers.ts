// SHA3-256 in each peer, by a synchronous call that returns bytes.
import { createHash } from 'node:crypto';
import { createSHA3 } from 'hash-wasm';
import { sha3_256 } from 'noble-hashes-2/sha3.js';
import type { Row } from './row';
import { timed } from './timing';

const hasher = await createSHA3(256);

/** The peers, by name. hash-wasm reuses one instance, as its documentation advises for speed. */
export const PEERS = {
  'node:crypto': (data: Uint8Array): Uint8Array => createHash('sha3-256').update(data).digest(),
  'hash-wasm': (data: Uint8Array): Uint8Array => hasher.init().update(data).digest('binary'),
  noble: (data: Uint8Array): Uint8Array => sha3_256(data),
};

/** The peer's half of a row: its SHA3-256 of `data`. */
export function against(peer: keyof typeof PEERS, data: Uint8Array): Pick<Row, 'peer' | 'theirs'> {
  const hash = PEERS[peer];
  return { peer, theirs: timed(() => hash(data)) };
}
