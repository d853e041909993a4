import { absorb, absorbItem, fromHex, type Input } from '../../index';
import type { Algorithm, Choice } from '../algorithms';
import { type Arguments, readArguments, readText, tokenize } from '../arguments';
import { Status, usageError } from '../failure';
import { HASH_HELP } from '../help';
import { escapeForList, escapeForPeople, escapeMark, STDIN } from '../io/names';
import { type Encoding, stdout } from '../io/output';
import { CHECK_OPTIONS, HASH_OPTIONS, readRequest } from '../options';
import { type Digest, outputOf, type Recipe, startOf } from '../recipe';

type Option = keyof typeof HASH_OPTIONS;

const CONFLICTS: readonly (readonly [Option, Option])[] = [
  ['binary', 'text'],
  ['raw', 'base64'],
  ['raw', 'tag'],
  ['raw', 'zero'],
  ['tag', 'string'],
  ['tag', 'hex'],
  ['recursive', 'string'],
  ['recursive', 'hex'],
  ['files-from', 'string'],
  ['files-from', 'hex'],
];

/** `keccak-sponge hash`: the digests of files, of standard input or of a string. */
export async function hash(args: readonly string[]): Promise<Status> {
  if (asksToCheck(args)) return (await import('./check')).check(args);
  const given = readArguments('hash', args, HASH_OPTIONS);
  if (given.has('help')) return stdout.print(HASH_HELP);
  const conflict = CONFLICTS.find((pair) => pair.every(given.has));
  if (conflict) throw usageError(`--${conflict[0]} and --${conflict[1]} do not go together; drop one`);

  const [isOfItems, nameList] = [given.has('string') || given.has('hex'), given.get('files-from')];
  const names = isOfItems ? [] : namesIn(given);
  const inputs = nameList === undefined ? names : [...names, nameList];
  const { choice, length, settings, threads } = readRequest(given, inputs, 'sha3-256');
  const { algorithm, length: impliedLength } = choice as Choice;
  const recipe = { algorithm: algorithm.name, settings, length: length ?? impliedLength ?? algorithm.length };
  if (isOfItems) return hashItems(given, algorithm, recipe);

  const { findFiles } = await import('../files/find-files');
  const { writeDigests } = await import('../files/digest-files');
  const isRecursive = given.has('recursive');
  return writeDigests(findFiles({ names, nameList, endsInNul: given.has('zero'), isRecursive }, recipe), {
    output: stdout,
    threads,
    skipsOutput: isRecursive || nameList !== undefined,
    write: lineWriter(given, algorithm),
    folderAdvice: 'add -r to hash the files in it',
  });
}

/**
 * Whether the arguments hold `-c`. `-s -c` and `-sc` do, as in sha3sum: to take them for a string to hash would exit 0
 * with nothing checked. `-s -cat` does not.
 */
function asksToCheck(args: readonly string[]): boolean {
  const [asHash] = tokenize(args, HASH_OPTIONS);
  const [asCheck] = tokenize(args, { ...HASH_OPTIONS, ...CHECK_OPTIONS, string: { type: 'string' } });
  return (
    asHash.some(({ name }) => name === 'check') ||
    asCheck.some(({ name, index }) => name === 'check' && /^(--check|-[bcqstwz]+)$/.test(args[index]))
  );
}

function namesIn({ operands, has }: Arguments<Option>): readonly string[] {
  if (operands.length > 0 || has('files-from')) return operands;
  if (has('recursive')) throw usageError('-r needs a folder; for the current one, type -r .');
  return [STDIN];
}

function hashItems(given: Arguments<Option>, algorithm: Algorithm, recipe: Recipe): Status {
  if (given.operands.length > 0) {
    throw usageError('give -s or -x, or files, not both; put quotes around a text with spaces');
  }
  const items = given.options.flatMap(([name, value]): Input[] => {
    if (name === 'string') return [readText('--string', value, 'give its bytes with -x')];
    return name === 'hex' ? [readHex(value)] : [];
  });
  if (items.length > 1 && !algorithm.isTuple) {
    throw usageError(`${algorithm.name} takes one -s or -x; for several items, use -a tuplehash256`);
  }
  const take = algorithm.isTuple ? absorbItem : absorb;
  stdout.writeDigest(outputOf(recipe, items.reduce(take, startOf(recipe))), encodingOf(given));
  if (!given.has('raw')) stdout.write(lineEndOf(given));
  return Status.ok;
}

function readHex(text: string): Uint8Array {
  try {
    return fromHex(text);
  } catch (error) {
    throw usageError((error as Error).message.replace('fromHex: text', '--hex'));
  }
}

function lineWriter(given: Arguments<Option>, algorithm: Algorithm): (name: string, digest: Digest) => void {
  const [encoding, end] = [encodingOf(given), lineEndOf(given)];
  if (encoding === 'raw') return (_, digest) => stdout.writeDigest(digest, encoding);
  const [isTagged, mode] = [given.has('tag'), given.has('binary') ? '*' : ' '];
  // No name can hold a NUL, so lines that end in one need no escapes.
  const escape = stdout.isTerminal ? escapeForPeople : given.has('zero') ? String : escapeForList;
  return (name, digest) => {
    const shown = escape(name);
    stdout.write(escapeMark(name, shown) + (isTagged ? `${algorithm.name.toUpperCase()} (${shown}) = ` : ''));
    stdout.writeDigest(digest, encoding);
    stdout.write(isTagged ? end : ` ${mode}${shown}${end}`);
  };
}

function encodingOf(given: Arguments<Option>): Encoding {
  return given.has('raw') ? 'raw' : given.has('base64') ? 'base64' : 'hex';
}

function lineEndOf(given: Arguments<Option>): string {
  return given.has('zero') ? '\0' : '\n';
}
