// Every algorithm by name, for `importState`, `createHash` and the command, which learn the name at run time.
import type { Input } from '../bytes/input';
import { once } from '../cache';
import type { Params } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { cshake128, cshake256 } from './cshake';
import {
  type Hash,
  keccak224,
  keccak256,
  keccak384,
  keccak512,
  rawshake128,
  rawshake256,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  shake128,
  shake256,
} from './fips202';
import { hmac } from './hmac';
import { kmac128, kmac256, kmacxof128, kmacxof256 } from './kmac';
import { kt128, kt256 } from './kt';
import { parallelhash128, parallelhash256, parallelhashxof128, parallelhashxof256 } from './parallelhash';
import { tuplehash128, tuplehash256, tuplehashxof128, tuplehashxof256 } from './tuplehash';
import { turboshake128, turboshake256 } from './turboshake';

/** What an algorithm may take, besides a length. Its own checks apply to each. */
export interface Settings {
  readonly key?: Input;
  readonly customization?: Input;
  readonly functionName?: Input;
  readonly blockSize?: number;
  readonly domain?: number;
}

/** One algorithm. */
export interface Entry {
  /** The `params.name` of its sponges. */
  readonly name: string;
  readonly standard: string;
  /** The length of the output in bytes: the only one if `isFixed`, and otherwise one that fits its strength. */
  readonly length: number;
  readonly isFixed?: boolean;
  /** Whether its input is a list of items, each preceded by its length. */
  readonly isTuple?: boolean;
  readonly takes: readonly (keyof Settings)[];
  /** Its sponge. It ignores the settings that it does not take, and the length unless its output depends on that. */
  readonly start: (settings: Settings, length: number) => Absorbing;
}

/** Every algorithm, in the order in which the command lists them. */
export const catalogue: () => readonly Entry[] = /* @__PURE__ */ once(() => {
  const sha3 = [sha3_224, sha3_256, sha3_384, sha3_512];
  const keccak = [keccak224, keccak256, keccak384, keccak512];
  return [
    ...sha3.map((hash) => fixed(hash, 'FIPS 202')),
    ...keccak.map((hash) => fixed(hash, 'before FIPS 202')),
    ...bothStrengths([shake128, shake256], 'FIPS 202', []),
    ...bothStrengths([rawshake128, rawshake256], 'FIPS 202', []),
    ...bothStrengths([cshake128, cshake256], 'SP 800-185', ['customization', 'functionName']),
    ...bothStrengths([kmac128, kmac256], 'SP 800-185', ['key', 'customization'], { hashesLength: true }),
    ...bothStrengths([kmacxof128, kmacxof256], 'SP 800-185', ['key', 'customization']),
    ...bothStrengths([tuplehash128, tuplehash256], 'SP 800-185', ['customization'], {
      hashesLength: true,
      isTuple: true,
    }),
    ...bothStrengths([tuplehashxof128, tuplehashxof256], 'SP 800-185', ['customization'], { isTuple: true }),
    ...bothStrengths([parallelhash128, parallelhash256], 'SP 800-185', ['customization', 'blockSize'], {
      hashesLength: true,
    }),
    ...bothStrengths([parallelhashxof128, parallelhashxof256], 'SP 800-185', ['customization', 'blockSize']),
    ...bothStrengths([turboshake128, turboshake256], 'RFC 9861', ['domain']),
    ...bothStrengths([kt128, kt256], 'RFC 9861', ['customization']),
    ...[...sha3, ...keccak].map(hmacOver),
  ];
});

/** The size of ParallelHash's leaves in the command and `createHash`, unless the user gives one. */
export const DEFAULT_BLOCK_SIZE = 8192;

/** The form in which names are compared. It ignores case, `-` and `_`, and reads KangarooTwelve as KT128. */
export function plainName(name: string): string {
  const plain = name.toLowerCase().replace(/[-_]/g, '');
  return plain === 'k12' || plain === 'kangarootwelve' ? 'kt128' : plain;
}

function fixed(hash: Hash, standard: string): Entry {
  const { name, outputLength } = hash.params;
  return { name, standard, length: outputLength, isFixed: true, takes: [], start: () => hash.sponge() };
}

function hmacOver(hash: Hash): Entry {
  const start: Entry['start'] = ({ key }) => hmac.sponge(hash, key as Input);
  return { ...fixed(hash, 'FIPS 198-1'), name: `hmac-${hash.params.name}`, takes: ['key'], start };
}

interface Member {
  readonly params: Params;
  readonly sponge: (...args: never[]) => Absorbing;
}

/** The 128-bit and the 256-bit member of a family. Every `.sponge` takes its arguments in one order: key, length, options. */
function bothStrengths(
  members: readonly [Member, Member],
  standard: string,
  takes: Entry['takes'],
  { hashesLength = false, isTuple = false } = {},
): Entry[] {
  const keys = takes.filter((setting) => setting !== 'key');
  return members.map(({ params, sponge }, index) => {
    const start: Entry['start'] = (settings, length) => {
      const key = takes.includes('key') ? [settings.key] : [];
      const options = keys.length > 0 ? [Object.fromEntries(keys.map((name) => [name, settings[name]]))] : [];
      return sponge(...([...key, ...(hashesLength ? [length] : []), ...options] as never[]));
    };
    return { name: params.name, standard, length: 32 << index, isTuple, takes, start };
  });
}
