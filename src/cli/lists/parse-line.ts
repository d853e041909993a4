// What one line of a list says. Nothing here looks at the files or the options.
import { fromBase64, fromHex } from '../../index';
import { findAlgorithm } from '../algorithm-names';
import { unescapeName } from '../io/names';

/** A line that gives a file's digest. */
export interface Entry {
  readonly kind: 'entry';
  readonly tag?: string;
  readonly digest: Uint8Array;
  readonly name: string;
  /** After a single space, a leading `U` or `^` is either part of the name or one of sha3sum's modes. */
  readonly mayHaveMode?: boolean;
}

/** A line that looks like an entry, but cannot be checked. It fails the run. */
export interface Refused {
  readonly kind: 'refused';
  readonly reason: string;
}

/** A `blank` line is empty or a comment. `prose` may be a title; `stray` is too much like an entry for that. */
export type Line = Entry | Refused | { readonly kind: 'blank' | 'prose' | 'stray' };

const TAGGED = /^([a-z][\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:-]*=*)$/is;
const UNTAGGED = /^([\w+/-]+=*)(?:[ \t\xa0]([ *\xa0]?)(.*))?$/s;
const HEX_DIGEST = /^(0x)?[\da-f]{16,}$/i;
const HEX_WORD = /(?<![\da-z])(0x)?[\da-f]{16,}(?![\da-z])|(?:[\da-f]{2}:){8}/i;
// A row of dashes under a title is not base64.
const BASE64_START = /^(?![-_]+(?![\w+/-]))[\w+/-]{22}/;
const TAG_AND_NAME = /^[a-z][\w/-]*\s*\(.*\)\s*=/is;

/** Refuses a line. */
export function refused(reason: string): Refused {
  return { kind: 'refused', reason };
}

/** Reads one line. */
export function parseLine(line: string): Line {
  const text = line.trimStart();
  if (text === '' || text.startsWith('#')) return { kind: 'blank' };
  if (!text.startsWith('\\')) return parseUnescaped(text);
  const parsed = parseUnescaped(text.slice(1));
  if (parsed.kind !== 'entry') return parsed;
  const name = unescapeName(parsed.name);
  return name === undefined
    ? refused('the name has an escape other than \\\\, \\n, \\r or \\xHH')
    : { ...parsed, name };
}

function parseUnescaped(text: string): Line {
  const [, word = '', mode, name] = UNTAGGED.exec(text) ?? [];
  if (HEX_DIGEST.test(word) || BASE64_START.test(word)) {
    return entry(word, name, { mayHaveMode: mode === '' && /^[U^]./s.test(name) });
  }
  const tagged = TAGGED.exec(text.trimEnd());
  if (tagged) return entry(tagged[3].replaceAll(':', ''), tagged[2], { tag: tagged[1] });
  if (hasTag(text)) return refused('expected TAG (NAME) = DIGEST');
  if (HEX_WORD.test(text) || BASE64_START.test(text))
    return refused('expected the digest first, then the name');
  return { kind: /^[\da-f]+ [ *]/i.test(text) ? 'stray' : 'prose' };
}

function hasTag(text: string): boolean {
  const [, firstWord] = /^([\w-]+)\s*\(/.exec(text) ?? [];
  return TAG_AND_NAME.test(text) || (firstWord !== undefined && findAlgorithm(firstWord) !== undefined);
}

function entry(word: string, name: string | undefined, more: Partial<Entry>): Line {
  if (!name) return refused('a digest with no file name');
  const isHex = /^(0x)?[\da-f]*$/i.test(word);
  try {
    return { kind: 'entry', digest: isHex ? fromHex(word) : fromBase64(word), name, ...more };
  } catch {
    return refused(
      isHex ? 'the digest has an odd number of hex digits' : 'the digest is neither hex nor base64',
    );
  }
}
