// Finds the file that an entry means.
import { codeOf } from '../failure';
import type { Job } from '../files/job';
import { statsOf } from '../io/descriptors';
import { hasRawBytes, quoted, STDIN } from '../io/names';
import { fingerprint, NameSet } from './name-set';

/** What editors and other systems do to a name, undone. Each step builds on the last. */
const RESPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name.trimEnd(),
  (name) => name.trimStart(),
  (name) => name.replaceAll('\\', '/'),
  (name) => name.normalize('NFC'),
  (name) => name.normalize('NFD'),
];

// No step changes a name that lacks these.
const MAY_BE_MISSPELLED = /^ | $|[^ -[\]-~]/;

// This has no code of a missing file, or `--ignore-missing` would skip each file that a code page has misnamed.
const NOT_UTF8 = {
  problem: 'no such file, and the name is not UTF-8; if the file exists, save the list as UTF-8',
};

/**
 * The jobs of one list, under their files' names. No two names stand for one file, or a deleted file could pass as
 * another. The other name may come later, so from the first misspelled name on, the jobs wait for the end.
 */
export function* located<J extends Job>(
  jobs: Iterable<J>,
  isStrict = false,
  names = new NameSet(),
): Generator<J> {
  const waiting: J[] = [];
  for (const job of jobs) {
    names.add(job.name);
    const checked =
      hasRawBytes(job.name) && isMissing(locate(job.name)) ? { ...job, problem: NOT_UTF8 } : job;
    if (waiting.length === 0 && locate(job.name) === job.name) yield checked;
    else waiting.push(checked);
  }
  const takenBy = new Map<number, string>();
  for (const job of waiting) {
    const name = locate(job.name);
    const file = fingerprint(name);
    const isTaken = names.has(file) || (takenBy.get(file) ?? job.name) !== job.name;
    if (name === job.name || isTaken) yield job;
    else {
      takenBy.set(file, job.name);
      // This is not reported as missing, or `--ignore-missing` would skip what can fail without `--strict`.
      yield isStrict
        ? { ...job, problem: { problem: `no such file, and --strict does not try ${quoted(name)}` } }
        : { ...job, name };
    }
  }
}

/** The name itself if a file has it, or else the first other spelling that one has. */
function locate(name: string): string {
  if (!MAY_BE_MISSPELLED.test(name) || !isMissing(name)) return name;
  let spelling = name;
  for (const respell of RESPELLINGS) {
    const next = respell(spelling);
    if (next !== spelling && next !== STDIN && !isMissing(next)) return next;
    spelling = next;
  }
  return name;
}

/** Whether it is certain that there is no such file. */
export function isMissing(name: string): boolean {
  try {
    statsOf(name);
    return false;
  } catch (error) {
    return codeOf(error) === 'ENOENT';
  }
}
