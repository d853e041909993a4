import { absorb, absorbItem, fromHex, type Input } from '../../index';
import type { Choice } from '../algorithm-names';
import type { Algorithm } from '../catalogue';
import { type Arguments, readArguments, readText } from '../arguments';
import { Status, usageError } from '../failure';
import { HASH_HELP } from '../help';
import { STDIN } from '../io/descriptors';
import { type Digest, type Encoding, spell, writeDigest } from '../io/format';
import { stdout } from '../io/output';
import { outputOf, type Recipe, startOf } from '../recipe';
import { readRequest } from '../settings';
import { asksToCheck, HASH_OPTIONS } from './options';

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

  const [{ jobsFor }, { writeDigests }] = [
    await import('../files/sources'),
    await import('../files/write-digests'),
  ];
  const isRecursive = given.has('recursive');
  return writeDigests(jobsFor({ names, nameList, endsInNul: given.has('zero'), isRecursive }, recipe), {
    output: stdout,
    threads,
    skipsOutput: isRecursive || nameList !== undefined,
    write: lineWriter(given, algorithm),
    folderAdvice: 'add -r to hash the files in it',
  });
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
  writeDigest(stdout, outputOf(recipe, items.reduce(take, startOf(recipe))), encodingOf(given));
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
  if (encoding === 'raw') return (_, digest) => writeDigest(stdout, digest, encoding);
  const [isTagged, mode] = [given.has('tag'), given.has('binary') ? '*' : ' '];
  // No name can hold a NUL, so lines that end in one need no escapes.
  const escape = given.has('zero') ? (name: string) => name : undefined;
  return (name, digest) => {
    const { mark, spelled } = spell(name, stdout.isTerminal, escape);
    if (isTagged) stdout.write(`${mark}${algorithm.name.toUpperCase()} (${spelled}) = `);
    else if (mark) stdout.write(mark);
    writeDigest(stdout, digest, encoding);
    stdout.write(isTagged ? end : ` ${mode}${spelled}${end}`);
  };
}

function encodingOf(given: Arguments<Option>): Encoding {
  return given.has('raw') ? 'raw' : given.has('base64') ? 'base64' : 'hex';
}

function lineEndOf(given: Arguments<Option>): string {
  return given.has('zero') ? '\0' : '\n';
}
