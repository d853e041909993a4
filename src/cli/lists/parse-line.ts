// What one line of a list says. Nothing here looks at the files or the options.
import { findAlgorithm } from '../algorithm-names';
import { unescapeName } from '../io/names';
import { type HexDigest, readDigest } from './digests';
import { afterOddLineEnd, hidesADigest, readsAsWords, showsADigest } from './traces';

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

/** A line that looks like an entry, but cannot be checked. It fails the run. */
export interface Refused {
  readonly kind: 'refused';
  readonly reason: string;
}

/** A line with no trace of a digest. */
export interface Text {
  readonly kind: 'text';
  /** False if it is too much like an entry for that. */
  readonly mayBeTitle: boolean;
  /** The file that it names, if it is an entry whose digest is damaged beyond recognition. */
  readonly name?: string;
}

/** A `blank` line is empty or a comment. */
export type Line = Entry | Refused | Text | { readonly kind: 'blank' };

const USUAL = /^([\da-f]{16,}) [ *](.+)$/s;
const TAGGED = /^([a-z][\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:-]*=*)$/is;
const UNTAGGED = /^([\w+/-]+=*)(?:([ \t\xa0])([ *\xa0]?)(.*))?$/s;
const HEX_DIGEST = /^(0x)?[\da-f]{16,}$/i;
const BASE64_START = /^[\w+/-]{22}/;
const TAG_AND_NAME = /^[a-z][\w/-]*\s*\(.*\)\s*=/is;
const TITLE_WITH_BRACKETS = /^[\w-]+ \([^()]+\)[:,]? [^=]*[a-z]{3}[^=]*$/i;
const FIRST_WORD_AND_NAME = /^(?:\S+(?: [ *]|\t)|[\da-f]{8,} |\S{22,} )(.+)$/is;
const NAME_IN_BRACKETS = /^[\w/-]+\s*\((.+)\)/s;

const OTHER_ENCODING = 'the list goes on in another encoding; save all of it in one';

/** The reason for a digest that stands alone. */
export const NO_NAME = 'a digest with no file name';

/** The reason for a digest that is in no place where one is read. */
export const UNREAD_DIGEST = 'expected the digest first, in one piece, and then the name';

/** Refuses a line. */
export function refused(reason: string): Refused {
  return { kind: 'refused', reason };
}

/** Reads one line. */
export function parseLine(line: string): Line {
  // Nearly every line has this form, and the general way takes three times as long to the same result.
  const usual = USUAL.exec(line);
  if (usual && usual[1].length % 2 === 0)
    return { kind: 'entry', tag: undefined, digest: usual[1], name: usual[2], mayHaveMode: false };
  const text = line.trimStart();
  if (text === '' || text.startsWith('#')) return parseComment(text);
  if (!text.startsWith('\\')) return parseUnescaped(text);
  const parsed = parseUnescaped(text.slice(1));
  if (parsed.kind !== 'entry') return parsed;
  const name = unescapeName(parsed.name);
  return name === undefined
    ? refused('the name has an escape other than \\\\, \\n, \\r or \\xHH')
    : { ...parsed, name };
}

function parseComment(text: string): Line {
  if (hidesADigest(text)) return refused(OTHER_ENCODING);
  return showsADigest(afterOddLineEnd(text))
    ? refused('a digest follows a comment, after an unusual line end')
    : { kind: 'blank' };
}

function parseUnescaped(text: string): Line {
  const [, word = '', space, mode, name = ''] = UNTAGGED.exec(text) ?? [];
  const isSure = HEX_DIGEST.test(word) || (BASE64_START.test(word) && !readsAsWords(word));
  if (isSure || (BASE64_START.test(word) && (mode || space === '\t') && name.trim() !== '')) {
    const parsed = entry(word, name, undefined, mode === '' && /^[U^]./s.test(name));
    if (isSure || parsed.kind === 'entry') return parsed;
  }
  const tagged = TAGGED.exec(text.trimEnd());
  if (tagged)
    return tagged[2] ? entry(tagged[3].replaceAll(':', ''), tagged[2], tagged[1]) : refused(NO_NAME);
  return parseOther(text);
}

function parseOther(text: string): Refused | Text {
  if (hasTag(text)) return refused('expected TAG (NAME) = DIGEST');
  if (showsADigest(text)) return refused(UNREAD_DIGEST);
  if (hidesADigest(text)) return refused(OTHER_ENCODING);
  const [, name] =
    FIRST_WORD_AND_NAME.exec(text) ?? (startsWithAlgorithm(text) ? NAME_IN_BRACKETS.exec(text) : null) ?? [];
  return { kind: 'text', mayBeTitle: !/^[\da-f]+ [ *]/i.test(text), name };
}

function hasTag(text: string): boolean {
  return TAG_AND_NAME.test(text) || (startsWithAlgorithm(text) && !TITLE_WITH_BRACKETS.test(text));
}

function startsWithAlgorithm(text: string): boolean {
  const [, firstWord] = /^([\w-]+)\s*\(/.exec(text) ?? [];
  return firstWord !== undefined && findAlgorithm(firstWord) !== undefined;
}

function entry(word: string, name: string, tag?: string, mayHaveMode?: boolean): Entry | Refused {
  const read = readDigest(word);
  return 'problem' in read
    ? refused(read.problem)
    : { kind: 'entry', tag, digest: read.digest, name, mayHaveMode };
}
