// Reads a command line with Node's `parseArgs`. Its strict mode would refuse `-256` and `-s -text`, so the checks are here.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { usageError } from './failure';
import { hasRawBytes, quoted } from './io/names';

/** The options of a command, by long name. */
export type OptionTable = NonNullable<ParseArgsConfig['options']>;

/** One option as it was typed, known or not. `index` is the position of its argument. */
export interface OptionToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
  readonly index: number;
}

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

/** The options of a command line, unchecked, and the positions of its operands. */
export function tokenize(args: readonly string[], options: OptionTable): [OptionToken[], operands: number[]] {
  // `parseArgs` takes seconds on 100,000 file names, so it gets only what may be an option or an option's value.
  const parsed = [...args.keys()].filter((i) => args[i].startsWith('-') || args[i - 1]?.startsWith('-'));
  const { tokens } = parseArgs({ args: parsed.map((i) => args[i]), options, strict: false, tokens: true });
  const [found, used] = [[] as OptionToken[], new Set<number>()];
  for (const token of tokens) {
    const index = parsed[token.index];
    if (token.kind === 'positional') continue;
    used.add(index);
    if (token.kind === 'option') found.push({ ...token, index });
    if (token.kind === 'option' && token.inlineValue === false) used.add(index + 1);
    // `parseArgs` takes a dash among short options, as in `-r-z`, for the `--` that ends the options.
    if (token.kind !== 'option' && args[index] !== '--')
      found.push({ name: '', rawName: args[index], index });
  }
  return [found, [...args.keys()].filter((i) => !used.has(i))];
}

/** Checks a command line against the options of `command`. `-256` counts as `-a sha3-256`. */
export function readArguments<Table extends OptionTable>(
  command: string,
  args: readonly string[],
  table: Table,
): Arguments<keyof Table & string> {
  const [tokens, operands] = tokenize(args, table);
  const values = new Map<string, string>();
  const options = tokens.map((token) => {
    const [name, value] = checkOption(command, withAllDigits(token, tokens), table);
    if ((values.get(name) ?? value) !== value && !table[name].multiple) {
      throw usageError(`--${name} is given twice, with two values; keep one`);
    }
    values.set(name, value);
    return [name, value] as const;
  });
  const [has, get] = [values.has.bind(values), values.get.bind(values)];
  return { options, operands: operands.map((i) => args[i]), has, get };
}

/** `parseArgs` splits `-256` into three options. Each of them then stands for the whole number. */
function withAllDigits(token: OptionToken, tokens: readonly OptionToken[]): OptionToken {
  const isDigit = ({ rawName, index }: OptionToken): boolean =>
    index === token.index && /^-\d$/.test(rawName);
  if (!isDigit(token)) return token;
  const digits = tokens.filter(isDigit).map(({ name }) => name);
  return { ...token, rawName: `-${digits.join('')}` };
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
  return [name, checkValue(rawName, value, table[name].type === 'string')];
}

/** Checks that an option has a value if and only if it takes one. That of a flag is empty. */
export function checkValue(option: string, value: string | undefined, takesValue: boolean): string {
  if (takesValue === (value !== undefined)) return value ?? '';
  throw usageError(`${option} ${takesValue ? 'needs a' : 'takes no'} value`);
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
