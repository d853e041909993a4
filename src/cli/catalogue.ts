// The algorithms by name, and how each one starts from the command's options.
import * as library from '../index';
import type { Absorbing, Hash } from '../index';

/** What an algorithm may take, besides a length. */
export interface Settings {
  readonly key?: Uint8Array;
  readonly customization?: string;
  readonly functionName?: string;
  readonly blockSize?: number;
  readonly domain?: number;
}

/** One row of `keccak-sponge list`. */
export interface Algorithm {
  readonly name: string;
  readonly standard: string;
  /** The length of the output in bytes: the only one if `isFixed`, and otherwise the default. */
  readonly length: number;
  readonly isFixed?: boolean;
  /** Whether its input is a list of items, each preceded by its length. */
  readonly isTuple?: boolean;
  readonly takes: readonly (keyof Settings)[];
  readonly start: (settings: Settings, length: number) => Absorbing;
}

const DEFAULT_BLOCK_SIZE = 8192;

function keyOf({ key }: Settings): Uint8Array {
  if (key === undefined) throw new Error('a keyed algorithm was started with no key');
  return key;
}

function fixed(hash: Hash, standard: string): Algorithm {
  const { name, outputLength } = hash.params;
  return { name, standard, length: outputLength, isFixed: true, takes: [], start: () => hash.sponge() };
}

function hmac(hash: Hash): Algorithm {
  const start = (settings: Settings): Absorbing => library.hmac.sponge(hash, keyOf(settings));
  return { ...fixed(hash, 'FIPS 198-1'), name: `hmac-${hash.params.name}`, takes: ['key'], start };
}

/** The 128-bit and the 256-bit member of a family. */
function twins<Member extends { readonly params: library.Params }>(
  members: readonly [Member, Member],
  standard: string,
  takes: Algorithm['takes'],
  start: (member: Member, settings: Settings, length: number) => Absorbing,
): Algorithm[] {
  return members.map((member, i) => ({
    name: member.params.name,
    standard,
    length: 32 << i,
    takes,
    start: (settings, length) => start(member, settings, length),
  }));
}

/** TupleHash's own sponge takes an item only whole. Made from cSHAKE, as in the standard, it can stream a file. */
function tupleHash(family: 'tuplehash' | 'tuplehashxof'): Algorithm[] {
  const start = (cshake: library.Cshake, { customization }: Settings, length: number): Absorbing =>
    library.withTrailer(
      cshake.sponge({ functionName: 'TupleHash', customization }),
      library.rightEncode(family === 'tuplehash' ? 8n * BigInt(length) : 0),
    );
  return twins([library.cshake128, library.cshake256], 'SP 800-185', ['customization'], start).map((row) => ({
    ...row,
    name: row.name.replace('cshake', family),
    isTuple: true,
  }));
}

const SHA3 = [library.sha3_224, library.sha3_256, library.sha3_384, library.sha3_512];
const KECCAK = [library.keccak224, library.keccak256, library.keccak384, library.keccak512];

/** Every algorithm that the command offers. */
export const ALGORITHMS: readonly Algorithm[] = [
  ...SHA3.map((hash) => fixed(hash, 'FIPS 202')),
  ...KECCAK.map((hash) => fixed(hash, 'before FIPS 202')),
  ...twins([library.shake128, library.shake256], 'FIPS 202', [], (xof) => xof.sponge()),
  ...twins([library.rawshake128, library.rawshake256], 'FIPS 202', [], (xof) => xof.sponge()),
  ...twins(
    [library.cshake128, library.cshake256],
    'SP 800-185',
    ['customization', 'functionName'],
    (cshake, { customization, functionName }) => cshake.sponge({ customization, functionName }),
  ),
  ...twins(
    [library.kmac128, library.kmac256],
    'SP 800-185',
    ['key', 'customization'],
    (kmac, given, length) => kmac.sponge(keyOf(given), length, { customization: given.customization }),
  ),
  ...twins([library.kmacxof128, library.kmacxof256], 'SP 800-185', ['key', 'customization'], (kmac, given) =>
    kmac.sponge(keyOf(given), { customization: given.customization }),
  ),
  ...tupleHash('tuplehash'),
  ...tupleHash('tuplehashxof'),
  ...twins(
    [library.parallelhash128, library.parallelhash256],
    'SP 800-185',
    ['customization', 'blockSize'],
    (hash, { customization, blockSize = DEFAULT_BLOCK_SIZE }, length) =>
      hash.sponge(length, { customization, blockSize }),
  ),
  ...twins(
    [library.parallelhashxof128, library.parallelhashxof256],
    'SP 800-185',
    ['customization', 'blockSize'],
    (xof, { customization, blockSize = DEFAULT_BLOCK_SIZE }) => xof.sponge({ customization, blockSize }),
  ),
  ...twins([library.turboshake128, library.turboshake256], 'RFC 9861', ['domain'], (xof, { domain }) =>
    xof.sponge({ domain }),
  ),
  ...twins([library.kt128, library.kt256], 'RFC 9861', ['customization'], (kt, { customization }) =>
    kt.sponge({ customization }),
  ),
  ...[...SHA3, ...KECCAK].map(hmac),
];
