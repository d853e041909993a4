// Checks a command line against the options of a command.
import { usageError } from './failure';
import { hasRawBytes, quoted } from './io/names';
import { type OptionTable, type OptionToken, tokenize } from './tokenize';

/** A command line that holds only known options, each with a value if and only if it takes one. */
export interface Arguments<Name extends string> {
  /** In the order given. */
  readonly options: readonly (readonly [name: Name, value: string])[];
  readonly operands: readonly string[];
  readonly has: (name: Name) => boolean;
  readonly get: (name: Name) => string | undefined;
}

const SHA3_SIZES = ['-224', '-256', '-384', '-512'];
const SHA3SUM_MODES = ['-U', '--UNIVERSAL', '-0', '--01'];

/** Checks a command line against the options of `command`. `-256` counts as `-a sha3-256`. */
export function readArguments<Table extends OptionTable>(
  command: string,
  args: readonly string[],
  table: Table,
): Arguments<keyof Table & string> {
  const [tokens, operands] = tokenize(args, table);
  const values = new Map<string, string>();
  const options = tokens.map((token) => {
    const [name, value] = checkOption(command, token, table);
    if ((values.get(name) ?? value) !== value && !table[name].mayRepeat) {
      throw usageError(`--${name} is given twice, with two values; keep one`);
    }
    values.set(name, value);
    return [name, value] as const;
  });
  return { options, operands, has: (name) => values.has(name), get: (name) => values.get(name) };
}

function checkOption(command: string, token: OptionToken, table: OptionTable): [name: string, value: string] {
  const { name, rawName, value } = token;
  if (SHA3SUM_MODES.includes(rawName)) {
    throw usageError(
      `sha3sum's ${rawName} mode is not supported: files are hashed as the bytes that they hold`,
    );
  }
  if (/^-\d+$/.test(rawName) && 'algorithm' in table) {
    if (SHA3_SIZES.includes(rawName)) return ['algorithm', `sha3${rawName}`];
    throw usageError(
      `${quoted(rawName)} is no SHA-3 size; use ${SHA3_SIZES.join(', ')}, or -a shake256 -l BYTES`,
    );
  }
  if (!Object.hasOwn(table, name)) {
    throw usageError(`unknown option ${quoted(rawName)}; see keccak-sponge ${command} --help`);
  }
  const takesValue = table[name].takesValue === true;
  if (takesValue !== (value !== undefined)) {
    throw usageError(`${rawName} ${takesValue ? 'needs a' : 'takes no'} value`);
  }
  return [name, value ?? ''];
}

/** Reads a whole number from 1 to `max`, in decimal or, after `0x`, in hex. */
export function readCount(option: string, text: string, max = Number.MAX_SAFE_INTEGER): number {
  const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
  if (value >= 1 && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? 'from 1 to 2^53 - 1' : `from 1 to ${max}`;
  throw usageError(`${option} must be a whole number ${range}, got ${quoted(text)}`);
}

/** Refuses text whose bytes were not UTF-8. Node turns those into U+FFFD, so that different texts would hash alike. */
export function readText(source: string, text: string, fix = 'convert it first'): string {
  if (!text.includes('\ufffd') && !hasRawBytes(text)) return text;
  throw usageError(`${source} is not UTF-8 text, or holds U+FFFD; ${fix}`);
}
