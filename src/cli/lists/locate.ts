// Finds the file that an entry means.
import { codeOf } from '../failure';
import { statsOf, STDIN } from '../io/descriptors';
import { encodeName, hasRawBytes } from '../io/names';

/** What editors and other systems do to a name, undone. Each step builds on the last. */
const RESPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name.trimEnd(),
  (name) => name.trimStart(),
  (name) => (hasRawBytes(name) ? fromWindows1252(encodeName(name)) : name),
  (name) => name.replaceAll('\\', '/'),
  (name) => name.normalize('NFC'),
  (name) => name.normalize('NFD'),
];

// No step changes a name that lacks these.
const MAY_BE_MISSPELLED = /^ | $|[^ -[\]-~]/;

/** This very name. Only if no file has it are other spellings tried. */
export function locate(name: string): string {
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

/** Some releases of Node take this encoding for Latin-1, except when they stream. */
function fromWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
