// From an entry to the file and the recipe that it means.
import { extname } from 'node:path';
import { findAlgorithm } from '../algorithm-names';
import type { Job } from '../files/job';
import { asFileName } from '../io/descriptors';
import type { Request } from '../settings';
import type { HexDigest } from './digests';
import { isMissing } from './locate';
import { type Entry, NO_NAME, type Refused, refused } from './parse-line';
import { recipePicker } from './recipes';

/** A file to verify. */
export interface Claim extends Job {
  readonly kind: 'claim';
  readonly digest: HexDigest;
  readonly isTagged: boolean;
}

/** Returns the function that makes a claim of each entry of `list`. */
export function claimMaker(list: string, request: Request): (entry: Entry) => Claim | Refused {
  const pickRecipe = recipePicker(request);
  return (given) => {
    const entry = given.name === '' ? besideItsFile(given, list, request) : given;
    if (!entry) return NO_NAME;
    const { name, digest, mayHaveMode } = entry;
    const recipe = pickRecipe(entry);
    if ('reason' in recipe) return recipe;
    if (mayHaveMode && !isMissing(name.slice(1))) {
      return refused(
        `sha3sum's ${name[0]} mode is not supported; if ${name[0]} starts the name, put two spaces first`,
      );
    }
    return { kind: 'claim', name, recipe, digest, isTagged: given.tag !== undefined };
  };
}

/** A digest alone in `a.iso.sha3-256` is that of `a.iso`. Unless `-a` is given, the extension may name the algorithm. */
function besideItsFile(entry: Entry, list: string, { choice }: Request): Entry | undefined {
  const extension = extname(list);
  const name = asFileName(list.slice(0, -extension.length));
  if (extension === '' || isMissing(name)) return undefined;
  return { ...entry, name, tag: choice ? undefined : findAlgorithm(extension.slice(1))?.name };
}
