// Finds the files below a folder.
import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { codeOf, reasonOf } from '../failure';
import { asFileName, statsIfAny, STDIN } from '../io/descriptors';
import { decodeName, encodeName, pathOf } from '../io/names';
import type { Recipe } from '../recipe';
import { type Job, SKIPPED } from './job';

interface Folder {
  readonly prefix: string;
  /** Last first. A folder has a slash after it, so that whole paths come out in the order of their bytes. */
  readonly unvisited: string[];
  /** What each child is that is neither a folder nor a regular file. */
  readonly oddities: ReadonlyMap<string, string>;
}

const ENDS_IN_SEPARATOR = process.platform === 'win32' ? /[/\\:]$/ : /\/$/;
// Below these, text sorts as its bytes do. U+FFFD, which stands for bytes that are not UTF-8, is among them.
const NEEDS_BYTES = /[\ud800-\uffff]/;

/** The job for `root`, or if that is a folder, those for all that is below it. Only `root` itself may be a link. */
export function* walk(root: string, recipe: Recipe): Generator<Job> {
  if (root === STDIN || !statsIfAny(root)?.isDirectory()) return yield { name: root, recipe };
  const folders: Folder[] = [];
  const enter = (prefix: string, name: string): Job | undefined => {
    try {
      return void folders.push(readFolder(prefix));
    } catch (error) {
      return { name, recipe, problem: { problem: reasonOf(error), code: codeOf(error) } };
    }
  };
  for (let job = enter(prefixOf(root), root); job || folders.length > 0;) {
    if (job) yield job;
    const folder = folders.at(-1);
    const child = folder?.unvisited.pop();
    if (!folder || child === undefined) job = void folders.pop();
    else if (child.endsWith('/')) job = enter(folder.prefix + child, folder.prefix + child.slice(0, -1));
    else job = jobFor(folder, child, recipe);
  }
}

/** With no `./` in front, as rhash writes it. */
function prefixOf(root: string): string {
  const folder = ENDS_IN_SEPARATOR.test(root) ? root.replace(/\/+$/, '/') : `${root}/`;
  return folder.replace(/^(\.\/+)+/, '');
}

function jobFor({ prefix, oddities }: Folder, child: string, recipe: Recipe): Job {
  const name = asFileName(prefix + child);
  const oddity = oddities.size > 0 && oddities.get(child);
  if (!oddity) return { name, recipe, isRegular: true };
  return { name, recipe, problem: { problem: `skipped, as it is a ${oddity}`, code: SKIPPED } };
}

function readFolder(prefix: string): Folder {
  const asText = entriesAsText(prefix || '.');
  const entries =
    asText ?? readdirSync(encodeName(prefix || '.'), { withFileTypes: true, encoding: 'buffer' });
  const oddities = new Map<string, string>();
  const names = entries.map((entry) => {
    const name = typeof entry.name === 'string' ? entry.name : decodeName(entry.name);
    // On Windows, `readdir` calls every reparse point a link, such as the files that a cloud drive syncs.
    const kind =
      (entry.isSymbolicLink() && lstatSync(pathOf(prefix + name), { throwIfNoEntry: false })) || entry;
    if (kind.isFile()) return name;
    if (kind.isDirectory()) return `${name}/`;
    oddities.set(
      name,
      kind.isSymbolicLink() ? 'link' : kind.isFIFO() ? 'pipe' : kind.isSocket() ? 'socket' : 'device',
    );
    return name;
  });
  const sorted = asText ? names.sort() : names.map(encodeName).sort(Buffer.compare).map(decodeName);
  return { prefix, unvisited: sorted.reverse(), oddities };
}

/** Names come far faster as text. Returns nothing if that will not do. */
function entriesAsText(folder: string): Dirent[] | undefined {
  try {
    const entries = readdirSync(pathOf(folder), { withFileTypes: true });
    return entries.some(({ name }) => NEEDS_BYTES.test(name)) ? undefined : entries;
  } catch {
    // Where the system gives no types, Node looks at each name, and fails on one whose bytes it has lost.
    return undefined;
  }
}
