// What the code around the kernel costs: short work, as a fraction of the speed of one plain hash.
import {
  absorb,
  absorbItem,
  digest,
  kmac256,
  pad,
  sha3_256,
  squeeze,
  tuplehash256,
  utf8,
} from 'keccak-sponge';
import { randomBytes } from '../inputs';
import type { Row } from '../row';
import { timed, type Work } from '../timing';

const [data, key, customization] = [32, 32, 10].map((length, seed) => randomBytes(length, seed));
const text = 'x'.repeat(32);
const items = ['alice', 'transfer', '1000', '2026-12-30'];
const nonAsciiItems = ['Алиса', '送金', '1000', '2026-12-30'];
const byteItems = items.map((item) => utf8(item));
const [start, keyed] = [sha3_256.sponge(), kmac256.sponge(key, 32)];

function row(work: string, ours: Work, atLeast?: number): Row {
  const theirs = timed(() => sha3_256(data));
  return { work, ours: timed(ours), peer: 'our `sha3_256` of 32 B', theirs, differentResults: true, atLeast };
}

/** A row for each work. */
export const rows: Row[] = [
  row('`absorb`, `pad` and `squeeze`, 32 B', () => squeeze(pad(absorb(start, data)), 32)[1], 0.65),
  row('`absorb`, `pad` and `squeeze`, 32 characters', () => squeeze(pad(absorb(start, text)), 32)[1], 0.55),
  row('KMAC256, 32 B, with a customization', () => kmac256(key, data, 32, { customization })),
  row('KMAC256, 32 B, key absorbed once', () => digest(absorb(keyed, data))),
  row('KMAC256, 4 × `absorbItem`, key absorbed once', () => digest(items.reduce(absorbItem, keyed)), 0.5),
  row('TupleHash256 of 4 items', () => tuplehash256(items, 32), 0.5),
  row('KMAC256, 4 × `absorbItem`, two not in ASCII', () => digest(nonAsciiItems.reduce(absorbItem, keyed))),
  row('KMAC256, 4 × `absorbItem` of bytes', () => digest(byteItems.reduce(absorbItem, keyed))),
];
