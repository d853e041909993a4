// SHA3-256 in each peer, by a synchronous call that returns bytes.
import { createHash } from 'node:crypto';
import { createSHA3 } from 'hash-wasm';
import { sha3_256 } from 'noble-hashes-2/sha3.js';
import type { Case } from './case';
import { MIB } from './inputs';
import { race, type Work } from './timing';

const hasher = await createSHA3(256);

/** The peers, by name. hash-wasm reuses one instance, as its documentation advises for speed. */
export const PEERS = {
  'node:crypto': (data: Uint8Array): Uint8Array => createHash('sha3-256').update(data).digest(),
  'hash-wasm': (data: Uint8Array): Uint8Array => hasher.init().update(data).digest('binary'),
  noble: (data: Uint8Array): Uint8Array => sha3_256(data),
} as const;

/** The case that times `ours` against a peer's SHA3-256 of `data`. Long data has rates for figures. */
export function againstPeer(
  peer: keyof typeof PEERS,
  atLeast: number | undefined,
  work: string,
  data: Uint8Array,
  ours: Work,
): Case {
  const theirs = PEERS[peer];
  const bytes = data.length >= MIB ? data.length : undefined;
  return race({ work, peer, ours, theirs: () => theirs(data), atLeast, bytes });
}
