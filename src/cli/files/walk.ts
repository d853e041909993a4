// Finds the files below a folder.
import { type Dirent, readdirSync } from 'node:fs';
import { codeOf, reasonOf } from '../failure';
import { asFileName, statsIfAny, STDIN } from '../io/descriptors';
import { decodeName, encodeName, pathOf } from '../io/names';
import type { Recipe } from '../recipe';
import { type Job, SKIPPED } from './job';

interface Child {
  readonly name: string;
  readonly type: Dirent | Dirent<Buffer>;
  /** One character for each byte, and a slash after a folder, so that whole paths come out in the order of their bytes. */
  readonly key: string;
}

const ENDS_IN_SEPARATOR = process.platform === 'win32' ? /[/\\:]$/ : /\/$/;

/** The job for `root`, or if that is a folder, those for all that is below it. Only `root` itself may be a link. */
export function* walk(root: string, recipe: Recipe): Generator<Job> {
  if (root === STDIN || !statsIfAny(root)?.isDirectory()) return yield { name: root, recipe };
  const folders: { readonly prefix: string; readonly unvisited: Child[] }[] = [];
  const enter = (name: string, prefix: string): Job | undefined => {
    try {
      folders.push({ prefix, unvisited: childrenOf(prefix || '.').reverse() });
      return undefined;
    } catch (error) {
      return { name, recipe, problem: { problem: reasonOf(error), code: codeOf(error) } };
    }
  };
  const unreadable = enter(root, prefixOf(root));
  if (unreadable) yield unreadable;
  for (let folder; (folder = folders.at(-1));) {
    const child = folder.unvisited.pop();
    if (!child) {
      folders.pop();
      continue;
    }
    const name = folder.prefix + child.name;
    const job = child.type.isDirectory() ? enter(name, `${name}/`) : jobFor(name, child, recipe);
    if (job) yield job;
  }
}

/** With no `./` in front, as rhash writes it. */
function prefixOf(root: string): string {
  const folder = ENDS_IN_SEPARATOR.test(root) ? root.replace(/\/+$/, '/') : `${root}/`;
  return folder.replace(/^(\.\/+)+/, '');
}

function jobFor(name: string, { type }: Child, recipe: Recipe): Job {
  if (type.isFile()) return { name: asFileName(name), recipe };
  const kind = type.isSymbolicLink()
    ? 'link'
    : type.isFIFO()
      ? 'pipe'
      : type.isSocket()
        ? 'socket'
        : 'device';
  return { name, recipe, problem: { problem: `skipped, as it is a ${kind}`, code: SKIPPED } };
}

function childrenOf(folder: string): Child[] {
  const children = entriesOf(folder).map((type) => {
    const name = typeof type.name === 'string' ? type.name : decodeName(type.name);
    const bytes = /[\x80-\uffff]/.test(name) ? encodeName(name).toString('latin1') : name;
    return { name, type, key: type.isDirectory() ? `${bytes}/` : bytes };
  });
  return children.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** Names come far faster as text, but that loses bytes which are not UTF-8. */
function entriesOf(folder: string): Child['type'][] {
  try {
    const entries = readdirSync(pathOf(folder), { withFileTypes: true });
    if (!entries.some(({ name }) => name.includes('\ufffd'))) return entries;
  } catch {
    // Where the system gives no types, Node looks at each name, and fails on one that it has changed.
  }
  return readdirSync(encodeName(folder), { withFileTypes: true, encoding: 'buffer' });
}
