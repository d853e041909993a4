// Finds the file that an entry means.
import { inspect, type Target } from '../files/job';
import { STDIN } from '../io/descriptors';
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

/** The file of this very name. Only if there is none, and unless `isStrict`, other spellings are tried. */
export function locate(name: string, isStrict: boolean): Target {
  const exact = inspect(name);
  if (!exact.isMissing || isStrict) return exact;
  let spelling = name;
  for (const respell of RESPELLINGS) {
    const next = respell(spelling);
    if (next !== spelling && next !== STDIN) {
      const other = inspect(next);
      if (!other.isMissing) return other;
    }
    spelling = next;
  }
  return exact;
}

/** Some releases of Node take this encoding for Latin-1, except when they stream. */
function fromWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
