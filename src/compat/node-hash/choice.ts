// From `createHash`'s first argument to a hash in progress.
import {
  catalogue,
  DEFAULT_BLOCK_SIZE,
  type Entry,
  plainName,
  type Settings,
} from '../../core/algorithms/catalogue';
import { spongeError } from '../../core/bytes/errors';
import { cached } from '../../core/cache';
import type { Immutable } from '../../core/sponge/modes/mode';
import type { SpongeState } from '../../core/sponge/state';
import { unwrap, unwrapForBytes } from '../../core/sponge/value';
import { Hasher } from '../hasher';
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
  const choice = entry && cached(byEntry, entry, () => choiceOfEntry(entry));
  if (bySpelling.size < MAX_SPELLINGS) bySpelling.set(name, choice);
  return choice;
}

/** The algorithm that goes on from sponge `s`. */
export function choiceOfSponge(s: unknown): Choice {
  const state = unwrapForBytes('createHash', s, 'algorithm');
  const length = state.params.outputLength;
  return {
    length,
    isEndless: length === undefined,
    isFixed: length !== undefined,
    start: () => Hasher.from(state.copy()),
  };
}

function choiceOfEntry({ name, length, isFixed = false, isTuple, takes, start }: Entry): Choice {
  if (takes.includes('key')) {
    const got = `${name} (pass its sponge, which has the key)`;
    throw spongeError('UNSUPPORTED', 'createHash', `algorithm must be a name that needs no key, got ${got}`);
  }
  const stateFor = (bytes: number, settings?: Settings): Immutable<SpongeState> =>
    unwrap('createHash', start({ blockSize: DEFAULT_BLOCK_SIZE, ...settings }, bytes));
  const state = stateFor(length);
  const isEndless = state.params.outputLength === undefined;
  const usual = Hasher.from(state.copy());
  return {
    length: NODE_LENGTHS[name] ?? length,
    isEndless,
    isFixed,
    takes,
    start(bytes, settings) {
      const isUsual = !settings && (isEndless || bytes === length);
      const hasher = isUsual ? usual.copy() : Hasher.from(stateFor(bytes, settings).copy());
      return isTuple ? new OneItem(hasher) : hasher;
    },
  };
}
