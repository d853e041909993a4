// What the code around the kernel costs: short work, as a fraction of the speed of one plain hash.
import { absorb, absorbItem, digest, kmac256, pad, sha3_256, squeeze, tuplehash256 } from 'keccak-sponge';
import { randomBytes } from '../inputs';
import type { Row } from '../row';
import { timed, type Work } from '../timing';

const [data, key, customization] = [32, 32, 10].map((length, seed) => randomBytes(length, seed));
const text = 'x'.repeat(32);
const items = ['alice', 'transfer', '1000', '2026-12-30'];
const [start, keyed] = [sha3_256.sponge(), kmac256.sponge(key, 32)];

const WORKS: Record<string, Work> = {
  '`absorb`, `pad` and `squeeze`, 32 B': () => squeeze(pad(absorb(start, data)), 32)[1],
  '`absorb`, `pad` and `squeeze`, 32 characters': () => squeeze(pad(absorb(start, text)), 32)[1],
  'KMAC256, 32 B, with a customization': () => kmac256(key, data, 32, { customization }),
  'KMAC256, 32 B, key absorbed once': () => digest(absorb(keyed, data)),
  'KMAC256, 4 × `absorbItem`, key absorbed once': () => digest(items.reduce(absorbItem, keyed)),
  'TupleHash256 of 4 items': () => tuplehash256(items, 32),
};

/** A row for each work. */
export const rows: Row[] = Object.entries(WORKS).map(([work, ours]) => ({
  work,
  ours: timed(ours),
  peer: 'our `sha3_256` of 32 B',
  theirs: timed(() => sha3_256(data)),
  differentResults: true,
}));
