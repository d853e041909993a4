// From the command line of `hash` to its jobs.
import { Failure, reasonOf } from '../failure';
import { asFileName, readChunks, statsIfAny } from '../io/descriptors';
import { shownName } from '../io/format';
import { warn } from '../io/output';
import { splitAtNul, splitLines } from '../lists/lines';
import { located } from '../lists/locate';
import type { Recipe } from '../recipe';
import type { Job } from './job';
import { walk } from './walk';

/** Where `hash` finds its files. */
export interface Sources {
  readonly names: readonly string[];
  /** The value of `--files-from`. */
  readonly nameList?: string;
  readonly endsInNul: boolean;
  readonly isRecursive: boolean;
}

/** The jobs of the operands, and then of the list of names. Each is found when it is asked for. */
export function* jobsFor(
  { names, nameList, endsInNul, isRecursive }: Sources,
  recipe: Recipe,
): Generator<Job> {
  const listed = nameList === undefined ? [] : jobsIn(nameList, endsInNul, recipe);
  // Programs write names that end in NUL, and those are exact. Lines may have been through an editor.
  for (const source of [names.map((name) => ({ name, recipe })), endsInNul ? listed : located(listed)]) {
    for (const job of source) {
      if (isRecursive) yield* walk(job.name, recipe);
      else yield job;
    }
  }
}

function* jobsIn(list: string, endsInNul: boolean, recipe: Recipe): Generator<Job> {
  let isEmpty = true;
  try {
    const chunks = readChunks(list);
    for (const name of endsInNul ? splitAtNul(chunks) : splitLines(chunks, false)) {
      if (name === '' || (!endsInNul && name.trim() === '' && !statsIfAny(name))) continue;
      isEmpty = false;
      yield { name: asFileName(name), recipe };
    }
  } catch (error) {
    throw new Failure(`${shownName(list)}: ${reasonOf(error)}`);
  }
  if (isEmpty) warn(`WARNING: ${shownName(list)} holds no names`);
}
