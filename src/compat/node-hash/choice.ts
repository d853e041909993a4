// From `createHash`'s first argument to a hash in progress.
import { catalogue, type Entry, type Settings } from '../../algorithms/catalogue';
import { DEFAULT_BLOCK_SIZE, plainName } from '../../algorithms/names';
import { remembered } from '../../cache/remembered';
import { spongeError } from '../../errors/sponge-error';
import { Hasher } from '../../machine/hasher';
import type { Parts } from '../../machine/parts';
import { open, openForBytes } from '../../sponge/value';
import { OneItem, type Running } from './one-item';

/** An algorithm, and the lengths of output that it has. */
export interface Choice {
  /** The length where the options give none. */
  readonly length: number | undefined;
  /** Whether a hash, once started, can still give an output of any length. */
  readonly isEndless: boolean;
  /** Whether `length` is the only one. */
  readonly isFixed: boolean;
  readonly takes?: readonly string[];
  readonly start: (length: number, settings?: Settings) => Running;
}

// The command's defaults are twice these.
const NODE_LENGTHS: Readonly<Record<string, number>> = { shake128: 16, shake256: 32 };

// OpenSSL also knows SHA-3 by the signatures that use it.
const SIGNATURE_PREFIX = /^(rsa|idrsassapkcs1v15with)(?=sha3)/;

// Any text could be a name, so only so many spellings are kept.
const MAX_SPELLINGS = 64;
const bySpelling = new Map<string, Choice | undefined>();
const byEntry = new Map<Entry, Choice>();

/** The algorithm of this name, if it is one of the library's. */
export function choiceNamed(name: string): Choice | undefined {
  const known = bySpelling.get(name);
  if (known || bySpelling.has(name)) return known;
  const plain = plainName(name).replace(SIGNATURE_PREFIX, '');
  const entry = catalogue().find((candidate) => plainName(candidate.name) === plain);
  const choice = entry && remembered(byEntry, entry, () => choiceOfEntry(entry));
  if (bySpelling.size < MAX_SPELLINGS) bySpelling.set(name, choice);
  return choice;
}

/** The algorithm that goes on from sponge `s`. */
export function choiceOfSponge(s: unknown): Choice {
  const parts = openForBytes('createHash', s, 'algorithm');
  const length = parts.params.outputLength;
  return {
    length,
    isEndless: length === undefined,
    isFixed: length !== undefined,
    start: () => Hasher.from(parts),
  };
}

function choiceOfEntry({ name, length, isFixed = false, isTuple, takes, start }: Entry): Choice {
  if (takes.includes('key')) {
    const got = `${name} (pass its sponge, which has the key)`;
    throw spongeError('UNSUPPORTED', 'createHash', `algorithm must be a name that needs no key, got ${got}`);
  }
  const partsFor = (bytes: number, settings?: Settings): Parts =>
    open('createHash', start({ blockSize: DEFAULT_BLOCK_SIZE, ...settings }, bytes));
  const parts = partsFor(length);
  const isEndless = parts.params.outputLength === undefined;
  const usual = Hasher.from(parts);
  return {
    length: NODE_LENGTHS[name] ?? length,
    isEndless,
    isFixed,
    takes,
    start(bytes, settings) {
      const isUsual = !settings && (isEndless || bytes === length);
      const hasher = isUsual ? usual.copy() : Hasher.from(partsFor(bytes, settings));
      return isTuple ? new OneItem(hasher) : hasher;
    },
  };
}
