// File names are bytes, and need not be UTF-8. Here they are strings all the same: in a name that is not UTF-8,
// each byte from 0x80 up stands as a lone surrogate, U+DC80 to U+DCFF, which no valid text holds.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** The name that stands for standard input. */
export const STDIN = '-';

const RAW_BYTE = /([\udc80-\udcff])/u;
const RAW_BYTE_BASE = 0xdc00;

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
// Testing for these first is several times as fast as a replacement that finds nothing.
const NOT_PLAIN = /[^ -[\]-~]/;
const BREAKS_A_LINE = /[\\\n\r]/g;
// These are the backslash, control codes, line separators, the marks that reorder text, and raw bytes.
// eslint-disable-next-line no-control-regex
const UNSAFE_TO_SHOW = /[\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\udc80-\udcff]/gu;

/** The string that stands for these bytes. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => rawByte(byte.charCodeAt(0)));
}

/** The inverse of {@link decodeName}. */
export function encodeName(name: string): Buffer {
  if (!hasRawBytes(name)) return Buffer.from(name);
  return Buffer.concat(name.split(RAW_BYTE).map((part, i) => Buffer.from(part, i % 2 ? 'latin1' : 'utf8')));
}

/** Whether the bytes behind this string are not UTF-8. */
export function hasRawBytes(name: string): boolean {
  return RAW_BYTE.test(name);
}

/** The name as `node:fs` takes it. */
export function pathOf(name: string): string | Buffer {
  return hasRawBytes(name) ? encodeName(name) : name;
}

/** The name of a file that was found, spelled so that it is not taken for standard input. */
export function asFileName(name: string): string {
  return name === STDIN ? `./${name}` : name;
}

/** GNU's escaping, which keeps a name on one line of a list. */
export function escapeForList(name: string): string {
  return NOT_PLAIN.test(name) ? name.replace(BREAKS_A_LINE, escapeCharacter) : name;
}

/** GNU's escaping, and `\xHH` for each byte that a terminal might act on. */
export function escapeForPeople(name: string): string {
  return NOT_PLAIN.test(name) ? name.replace(UNSAFE_TO_SHOW, escapeCharacter) : name;
}

/** Undoes both kinds of escaping. Returns undefined if a backslash starts no escape, or one for NUL. */
export function unescapeName(escaped: string): string | undefined {
  let isValid = true;
  const name = escaped.replace(/\\(?:[\\nr]|x(?!00)([0-9a-f]{2}))?/g, (escape, hex?: string) => {
    if (hex) return hex < '80' ? String.fromCharCode(parseInt(hex, 16)) : rawByte(parseInt(hex, 16));
    isValid &&= escape !== '\\';
    return escape === '\\n' ? '\n' : escape === '\\r' ? '\r' : '\\';
  });
  return isValid ? decodeName(encodeName(name)) : undefined;
}

/** What starts a line that gives `name` as `shown`. As in GNU's tools, a backslash says that the name is escaped. */
export function escapeMark(name: string, shown: string): string {
  return shown === name ? '' : '\\';
}

/** The name of a list, as a message shows it. */
export function shownName(list: string): string {
  return list === STDIN ? 'standard input' : escapeForPeople(list);
}

/** A word from the user, as a message shows it. */
export function quoted(word: string): string {
  return `'${escapeForPeople(word.length > 60 ? `${word.slice(0, 60)}...` : word)}'`;
}

/** The arguments. Node turns bytes that are not UTF-8 into U+FFFD; Linux still has the originals. */
export function commandLine(): string[] {
  const args = process.argv.slice(2);
  if (!args.some((arg) => arg.includes('\ufffd'))) return args;
  try {
    const words = readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    const originals = words.slice(-args.length - 1, -1).map((word) => Buffer.from(word, 'latin1'));
    return args.every((arg, i) => arg === originals[i].toString()) ? originals.map(decodeName) : args;
  } catch {
    return args;
  }
}

function rawByte(byte: number): string {
  return String.fromCharCode(RAW_BYTE_BASE + byte);
}

function escapeCharacter(character: string): string {
  return NAMED_ESCAPES[character] ?? encodeName(character).toString('hex').replace(/../g, '\\x$&');
}
