// Decides how an entry is to be hashed.
import { algorithmOfLength, findAlgorithm } from '../algorithm-names';
import type { Algorithm } from '../catalogue';
import { quoted } from '../io/names';
import type { Recipe } from '../recipe';
import { misfit, type Request } from '../settings';
import { type Entry, type Refused, refused } from './parse-line';

// Whoever edits a list must not be able to shorten a digest until it can be guessed.
const MIN_LENGTH = 16;

/** Returns the function that picks an entry's recipe. Entries of one kind share it, and so their keyed sponge. */
export function recipePicker(request: Request): (entry: Entry) => Recipe | Refused {
  const picked = new Map<string, Recipe | Refused>();
  return ({ tag, digest: { length } }) => {
    const kind = `${length} ${tag ?? ''}`;
    const recipe = picked.get(kind) ?? pick(tag, length, request);
    picked.set(kind, recipe);
    return recipe;
  };
}

function pick(tag: string | undefined, length: number, request: Request): Recipe | Refused {
  const { choice, settings } = request;
  const algorithm = tag ? findAlgorithm(tag) : (choice?.algorithm ?? algorithmOfLength(length));
  if (!algorithm) {
    if (tag) return refused(`the algorithm ${quoted(tag)} is not supported; see keccak-sponge list`);
    return refused(`no SHA-3 digest has ${length} bytes; if it is whole, name its algorithm with -a`);
  }
  const wanted = request.length ?? (tag ? undefined : choice?.length);
  const problem = misfit(algorithm, settings) ?? lengthProblem(algorithm, length, wanted);
  if (problem) return refused(tag || choice ? problem : `${problem}; name the list's algorithm with -a`);
  return {
    algorithm: algorithm.name,
    settings,
    length,
    withLegacy: !tag && algorithm.name.startsWith('sha3'),
  };
}

function lengthProblem(algorithm: Algorithm, length: number, wanted: number | undefined): string | undefined {
  const expected = algorithm.isFixed ? algorithm.length : (wanted ?? length);
  if (length !== expected)
    return `the digest has ${length} bytes, where ${expected} of ${algorithm.name} belong`;
  return length < MIN_LENGTH ? `the digest has ${length} bytes, and needs ${MIN_LENGTH} or more` : undefined;
}
