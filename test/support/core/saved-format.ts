// Saved states made from docs/saved-state.md alone: the layout is read from the page's own table.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bytesOf, joined, NONE, unhex } from './samples';

export const HEADER = [
  ...readFileSync('docs/saved-state.md', 'utf8').matchAll(/^\| +(\d+) \| +(\d+) \| `(\w+)`/gm),
].map(([, offset, size, field]) => ({ offset: Number(offset), size: Number(size), field }));

export const PHASES = ['absorbing', 'squeezing', 'duplexing'] as const;

export type Fields = Record<string, number | bigint | string>;

const checksummed = (body: Uint8Array) =>
  joined([body, createHash('shake128', { outputLength: 16 }).update(body).digest()]);

function withFields(body: Uint8Array, fields: Fields) {
  for (const [name, value] of Object.entries(fields)) {
    const { offset, size } = HEADER.find(({ field }) => field === name)!;
    const bytes =
      typeof value === 'string'
        ? bytesOf(value.padEnd(size, '\0'))
        : unhex(
            value
              .toString(16)
              .padStart(2 * size, '0')
              .slice(-2 * size),
          );
    body.set(bytes, offset);
  }
  return checksummed(body);
}

/** A saved state of version 1. A field that is not given is zero. */
export function savedState(fields: Fields, states: Uint8Array[], trailer: Uint8Array = NONE) {
  const lengths = { statesLength: joined(states).length, trailerLength: trailer.length };
  const body = joined([new Uint8Array(68), ...states, trailer]);
  return withFields(body, { magic: 'KSPG', version: 1, ...lengths, ...fields });
}

/** The same saved state with other fields, under a correct checksum. */
export const rewritten = (saved: Uint8Array, fields: Fields) => withFields(saved.slice(0, -16), fields);
