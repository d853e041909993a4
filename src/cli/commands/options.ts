// The options of `hash` and `check`. They stand together because `hash -c` is `check`.
import { SHARED_OPTIONS } from '../settings';
import { tokenize } from '../tokenize';

/** The options of `hash`. */
export const HASH_OPTIONS = {
  ...SHARED_OPTIONS,
  string: { takesValue: true, short: 's', mayRepeat: true },
  hex: { takesValue: true, short: 'x', mayRepeat: true },
  recursive: { short: 'r' },
  'files-from': { takesValue: true },
  tag: {},
  base64: {},
  raw: {},
} as const;

/** The options of `check`. */
export const CHECK_OPTIONS = {
  ...SHARED_OPTIONS,
  check: { short: 'c' },
  quiet: { short: 'q' },
  status: { short: 's' },
  warn: { short: 'w' },
  strict: {},
  'ignore-missing': {},
} as const;

/**
 * Whether the arguments of `hash` hold `-c`. `-s -c` and `-sc` do, as in sha3sum: to take them for a string to hash
 * would exit 0 with nothing checked. `-s -cat` does not.
 */
export function asksToCheck(args: readonly string[]): boolean {
  const [tokens] = tokenize(args, { ...HASH_OPTIONS, ...CHECK_OPTIONS, string: { takesValue: true } });
  const [asHash] = tokenize(args, { ...HASH_OPTIONS, check: CHECK_OPTIONS.check });
  return (
    asHash.some(({ name }) => name === 'check') ||
    tokens.some(({ name, arg }) => name === 'check' && /^(--check|-[bcqstwz]+)$/.test(arg))
  );
}
