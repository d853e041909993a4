// Decides how an entry is to be hashed.
import { plainName } from '../../core/algorithms/catalogue';
import { type Algorithm, algorithmOfLength, findAlgorithm } from '../algorithms';
import { quoted } from '../io/names';
import { misfit, type Request } from '../options';
import type { Recipe } from '../recipe';
import { MIN_LENGTH } from './digests';
import { type Entry, type Refused, refused } from './parse-line';

// The other algorithms of rhash, GNU's cksum, openssl and BSD's tools. A typo in one of our own tags is none of these.
const FOREIGN_TAG =
  /^(md[245]|sha(1|2?(224|256|384|512)(\/?(224|256))?)|blake(2[bs]\d*|3)|r(ipe)?md(160)?|whirlpool|tiger|sm3|crc32c?|tth|btih|ed2k|aich|has160|gost(94|12)\w*|edonr\d+|snefru\d+|skein\d+|xxh\d+)$/;

/** Returns the function that picks an entry's recipe. Entries of one kind share it, and so their keyed sponge. */
export function recipePicker(request: Request): (entry: Pick<Entry, 'tag' | 'digest'>) => Recipe | Refused {
  const picked = new Map<string | number, Recipe | Refused>();
  return ({ tag, digest }) => {
    const length = digest.length / 2;
    const kind = tag ? `${length} ${tag}` : length;
    let recipe = picked.get(kind);
    if (!recipe) picked.set(kind, (recipe = tag ? pickByTag(tag, length, request) : pick(length, request)));
    return recipe;
  };
}

/** Whether this tag names a well-known hash of another family. */
export function isForeign(tag = ''): boolean {
  return FOREIGN_TAG.test(plainName(tag));
}

function pickByTag(tag: string, length: number, request: Request): Recipe | Refused {
  const algorithm = findAlgorithm(tag);
  if (algorithm) return recipeOf(algorithm, length, request.length, request);
  // uutils puts the bits of the output after the name, as in SHAKE128-256.
  const [, name = '', bits] = /^(.+)-(\d+)$/.exec(tag) ?? [];
  const named = findAlgorithm(name);
  if (!named || named.isFixed)
    return refused(`the algorithm ${quoted(tag)} is not supported; see keccak-sponge list`);
  if (Number(bits) !== 8 * length)
    return refused(`the digest has ${8 * length} bits, where its tag says ${bits}`);
  return recipeOf(named, length, request.length, request);
}

function pick(length: number, request: Request): Recipe | Refused {
  const { choice } = request;
  const algorithm = choice?.algorithm ?? algorithmOfLength(length);
  if (!algorithm)
    return refused(`no SHA-3 digest has ${length} bytes; if it is whole, name its algorithm with -a`);
  const recipe = recipeOf(algorithm, length, request.length ?? choice?.length, request);
  return 'reason' in recipe && !choice
    ? refused(`${recipe.reason}; name the list's algorithm with -a`)
    : recipe;
}

function recipeOf(
  algorithm: Algorithm,
  length: number,
  wanted: number | undefined,
  { settings }: Request,
): Recipe | Refused {
  const problem = misfit(algorithm, settings) ?? lengthProblem(algorithm, length, wanted);
  return problem ? refused(problem) : { algorithm: algorithm.name, settings, length };
}

function lengthProblem(algorithm: Algorithm, length: number, wanted: number | undefined): string | undefined {
  const expected = algorithm.isFixed ? algorithm.length : (wanted ?? length);
  if (length !== expected)
    return `the digest has ${length} bytes, where ${expected} of ${algorithm.name} belong`;
  if (length >= MIN_LENGTH || wanted !== undefined) return undefined;
  return `the digest has ${length} bytes, and needs ${MIN_LENGTH} or more, or -l ${length}`;
}
