import { createHash as createInNode, type Hash, type HashOptions } from 'node:crypto';
import { catalogue, DEFAULT_BLOCK_SIZE, type Entry, plainName } from '../../core/algorithms/catalogue';
import { spongeError } from '../../core/bytes/errors';
import { cached, once } from '../../core/cache';
import { cloneOf } from '../../core/sponge/value';
import type { Absorbing, CshakeOptions, ParallelHashOptions, TurboShakeOptions } from '../../index';
import { BufferedSponge } from '../common/buffered-sponge';
import { lengthOf, settingsOf } from './arguments';
import { Hash as SpongeHash } from './hash';
import { OneItem } from './one-item';

// The command's default lengths are twice these.
const NODE_LENGTHS: Readonly<Record<string, number>> = { shake128: 16, shake256: 32 };

// OpenSSL also knows SHA-3 by the signatures that use it.
const SIGNATURE_PREFIX = /^(rsa|idrsassapkcs1v15with)(?=sha3)/;

// Each entry is here under its own name too, so that the usual spelling needs no call of `plainName`.
const entriesByName = /* @__PURE__ */ once(
  () =>
    new Map(catalogue().flatMap((entry) => [entry.name, plainName(entry.name)].map((name) => [name, entry]))),
);

// The sponges of the algorithms that take no options. A short hash stays ahead of Node's only if it starts from a copy of one.
const starts = /* @__PURE__ */ new Map<Entry, Absorbing>();

/**
 * Stands in for the `createHash` of `node:crypto`: `update`, `digest`, `copy`, and a `Transform`.
 *
 * @param algorithm - A sponge to go on from, or the name of an algorithm that needs no key, such as `'sha3-256'`,
 *   `'keccak256'` or `'kt128'`. Any other name, such as `'sha256'`, gets Node's own hash.
 * @param options - As in Node. `outputLength` is in bytes, and a sponge with an endless output needs it. A name also
 *   takes its algorithm's options, such as `customization`.
 * @example
 * createHash('keccak256').update('abc').digest('hex');
 */
export function createHash(
  algorithm: string | Absorbing,
  options?: HashOptions & CshakeOptions & Partial<ParallelHashOptions> & TurboShakeOptions,
): Hash {
  if (typeof algorithm === 'object' && algorithm !== null) return hashOfSponge(algorithm, options) as Hash;
  const entry = typeof algorithm === 'string' && entryNamed(algorithm);
  if (entry) return hashOfEntry(entry, options) as Hash;
  settingsOf(options);
  return createInNode(algorithm, options);
}

function entryNamed(name: string): Entry | undefined {
  return entriesByName().get(name) ?? entriesByName().get(plainName(name).replace(SIGNATURE_PREFIX, ''));
}

function hashOfSponge(s: Absorbing, options: unknown): SpongeHash {
  // The hash needs a copy, since both it and the caller may wipe their sponges.
  const sponge = cloneOf('createHash', s, 'algorithm');
  const length = lengthOf(options, sponge.params.outputLength);
  settingsOf(options);
  return new SpongeHash(new BufferedSponge(sponge), options, length);
}

function hashOfEntry(entry: Entry, options: unknown): SpongeHash {
  const { name, takes } = entry;
  if (takes.includes('key')) {
    const got = `${name} (pass its sponge, which has the key)`;
    throw spongeError('UNSUPPORTED', 'createHash', `algorithm must be a name that needs no key, got ${got}`);
  }
  const defaultLength = NODE_LENGTHS[name] ?? entry.length;
  const length = lengthOf(options, entry.isFixed ? entry.length : undefined, defaultLength);
  const settings = settingsOf(options, takes);
  const start = (): Absorbing => entry.start({ blockSize: DEFAULT_BLOCK_SIZE, ...settings }, length);
  const sponge = takes.length === 0 ? cloneOf('createHash', cached(starts, entry, start)) : start();
  const state = entry.isTuple ? new OneItem(sponge) : new BufferedSponge(sponge);
  return new SpongeHash(state, options, length, defaultLength);
}
