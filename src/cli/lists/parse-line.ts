// What one line of a list says. Nothing here looks at the files.
import { unescapeName } from '../io/names';
import { type HexDigest, looksLikeADigest, MIN_LENGTH, readDigest } from './digests';

/** A line that gives a file's digest. */
export interface Entry {
  readonly kind: 'entry';
  readonly tag?: string;
  readonly digest: HexDigest;
  /** Empty if the digest stands alone. */
  readonly name: string;
  /** After a single space, a leading `U` or `^` is either part of the name or one of sha3sum's modes. */
  readonly mayHaveMode?: boolean;
}

/** A line that cannot be checked. It fails the run. */
export interface Refused {
  readonly kind: 'refused';
  readonly reason: string;
}

/** A `blank` line is empty or a comment. A `title` is other text that does not look like a digest. */
export type Line = Entry | Refused | { readonly kind: 'blank' } | { readonly kind: 'title' };

const USUAL = /^([\da-f]{16,}) [ *](.+)$/s;
const TAGGED = /^([a-z][\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:-]*=*)$/is;
const UNTAGGED = /^([\w+/-]+=*)(?:([ \t\xa0])([ *\xa0]?)(.*))?$/s;
const HEX_DIGEST = /^(0x)?[\da-f]{16,}$/i;
const BASE64_START = /^[\w+/-]{22}/;
// What is left of an entry whose digest is damaged past recognition.
const SHAPE_OF_AN_ENTRY = /^[\da-f]+ [ *]|^\S+ [ *]\S.*\.\w+$|\)\s*=/i;
const DOS_END_OF_FILE = '\x1a';

/** The refusal of a digest that stands alone. */
export const NO_NAME: Refused = noEntry('a digest with no file name');

/** The refusal of a line that is no entry. */
export const NO_ENTRY: Refused = noEntry(
  'expected TAG (NAME) = DIGEST, or the digest first, in one piece, and then the name',
);

/** Refuses a line. */
export function refused(reason: string): Refused {
  return { kind: 'refused', reason };
}

/** Reads one line. Only the `length` of `-l` tells a short digest from a word. */
export function parseLine(line: string, length?: number): Line {
  // Nearly every line has this form, and the general way takes three times as long to the same result.
  const usual = USUAL.exec(line);
  if (usual && usual[1].length % 2 === 0)
    return { kind: 'entry', tag: undefined, digest: usual[1], name: usual[2], mayHaveMode: false };
  const text = line.trimStart();
  if (text === '' || text === DOS_END_OF_FILE || text.startsWith('#')) return { kind: 'blank' };
  const shortLength = length !== undefined && length < MIN_LENGTH ? length : undefined;
  if (!text.startsWith('\\')) return parseUnescaped(text, shortLength);
  const parsed = parseUnescaped(text.slice(1), shortLength);
  if (parsed.kind !== 'entry') return parsed;
  const name = unescapeName(parsed.name);
  return name === undefined
    ? refused('the name has an escape other than \\\\, \\n, \\r or \\xHH')
    : { ...parsed, name };
}

function parseUnescaped(text: string, shortLength?: number): Line {
  const entry = (word: string, name: string, tag?: string, mayHaveMode?: boolean): Entry | Refused => {
    const read = readDigest(word, shortLength);
    return 'problem' in read
      ? noEntry(read.problem)
      : { kind: 'entry', tag, digest: read.digest, name, mayHaveMode };
  };
  const [, word = '', space, mode, name = ''] = UNTAGGED.exec(text) ?? [];
  const isSure = HEX_DIGEST.test(word) || (BASE64_START.test(word) && looksLikeADigest(word));
  if (isSure || ((BASE64_START.test(word) || shortLength) && (mode || space === '\t') && name !== '')) {
    const parsed = entry(word, name, undefined, mode === '' && /^[U^]./s.test(name));
    if (isSure || parsed.kind === 'entry') return parsed;
  }
  const tagged = TAGGED.exec(text.trimEnd());
  if (tagged) return tagged[2] ? entry(tagged[3].replaceAll(':', ''), tagged[2], tagged[1]) : NO_NAME;
  return looksLikeADigest(text) || SHAPE_OF_AN_ENTRY.test(text) ? NO_ENTRY : { kind: 'title' };
}

function noEntry(reason: string): Refused {
  return refused(`${reason}; if this line is no entry, put # before it`);
}
