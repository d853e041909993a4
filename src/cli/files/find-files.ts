// Finds the files that `hash` is to read: its operands, the names in `--files-from`, and what is below a folder.
import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { codeOf, Failure, reasonOf } from '../failure';
import { readChunks, statsIfAny } from '../io/descriptors';
import { asFileName, decodeName, encodeName, pathOf, shownName, STDIN } from '../io/names';
import { warn } from '../io/output';
import { splitAtNul, splitLines } from '../lists/lines';
import { located } from '../lists/locate';
import type { Recipe } from '../recipe';
import { type Job, SKIPPED } from './job';

/** Where `hash` finds its files. */
export interface Sources {
  readonly names: readonly string[];
  /** The value of `--files-from`. */
  readonly nameList?: string;
  readonly endsInNul: boolean;
  readonly isRecursive: boolean;
}

const ENDS_IN_SEPARATOR = process.platform === 'win32' ? /[/\\:]$/ : /\/$/;
// Text sorts as its UTF-8 does, unless it holds one of these. U+FFFD, which replaces invalid bytes, is among them.
const NEEDS_BYTES = /[\ud800-\uffff]/;

/** The jobs of the operands, and then of the list of names. Each is found when it is asked for. */
export function* findFiles(
  { names, nameList, endsInNul, isRecursive }: Sources,
  recipe: Recipe,
): Generator<Job> {
  const listed = nameList === undefined ? [] : jobsIn(nameList, endsInNul, recipe);
  // Programs write names that end in NUL, and those are exact. Lines may have been through an editor.
  for (const source of [names.map((name) => ({ name, recipe })), endsInNul ? listed : located(listed)]) {
    for (const job of source) {
      if (isRecursive && job.name !== STDIN && statsIfAny(job.name)?.isDirectory())
        yield* walk(job.name, recipe);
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

/** The jobs of all that is below a folder, in the order of their paths' bytes. Links in it are not followed. */
function* walk(folder: string, recipe: Recipe): Generator<Job> {
  // Names have no `./` in front, as rhash writes them.
  const withSlash = ENDS_IN_SEPARATOR.test(folder) ? folder.replace(/\/+$/, '/') : `${folder}/`;
  const prefix = withSlash.replace(/^(\.\/+)+/, '');
  let children: Child[];
  try {
    children = childrenOf(prefix);
  } catch (error) {
    return yield { name: folder, recipe, problem: { problem: reasonOf(error), code: codeOf(error) } };
  }
  for (const { name, kind } of children) {
    if (kind === 'folder') yield* walk(prefix + name.slice(0, -1), recipe);
    else if (kind === 'file') yield { name: asFileName(prefix + name), recipe, isRegular: true };
    else
      yield {
        name: prefix + name,
        recipe,
        problem: { problem: `skipped, as it is a ${kind}`, code: SKIPPED },
      };
  }
}

interface Child {
  /** That of a folder ends in a slash, so that it sorts as the paths below it do. */
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link' | 'pipe' | 'socket' | 'device';
}

function childrenOf(prefix: string): Child[] {
  const asText = entriesAsText(prefix || '.');
  const entries =
    asText ?? readdirSync(encodeName(prefix || '.'), { withFileTypes: true, encoding: 'buffer' });
  const children = entries.map((entry): Child => {
    const name = typeof entry.name === 'string' ? entry.name : decodeName(entry.name);
    // On Windows, `readdir` calls every reparse point a link, such as the files that a cloud drive syncs.
    const type =
      (entry.isSymbolicLink() && lstatSync(pathOf(prefix + name), { throwIfNoEntry: false })) || entry;
    if (type.isFile()) return { name, kind: 'file' };
    if (type.isDirectory()) return { name: `${name}/`, kind: 'folder' };
    return {
      name,
      kind: type.isSymbolicLink() ? 'link' : type.isFIFO() ? 'pipe' : type.isSocket() ? 'socket' : 'device',
    };
  });
  return children.sort((a, b) =>
    asText ? (a.name < b.name ? -1 : 1) : encodeName(a.name).compare(encodeName(b.name)),
  );
}

/** Reading names as strings is faster than as buffers. Returns undefined if a name's bytes are needed. */
function entriesAsText(folder: string): Dirent[] | undefined {
  try {
    const entries = readdirSync(pathOf(folder), { withFileTypes: true });
    return entries.some(({ name }) => NEEDS_BYTES.test(name)) ? undefined : entries;
  } catch {
    // Where the system gives no types, Node looks at each name, and fails on one whose bytes it has lost.
    return undefined;
  }
}
