// From a list to the work that it asks for.
import { readChunks } from '../io/descriptors';
import type { Request } from '../settings';
import { type Claim, claimMaker } from './claims';
import { opensSignedMessage } from './clear-signed';
import { splitLines } from './lines';
import { ListParser } from './list-parser';
import { located } from './locate';
import { fingerprint, NameSet } from './name-set';
import type { Refused } from './parse-line';
import { isForeign } from './recipes';

/** How to read a list. */
export interface ListOptions {
  readonly request: Request;
  readonly endsInNul: boolean;
  readonly isStrict: boolean;
}

/** A `foreign` entry is of another algorithm, and its file has a claim too. */
type Finding = Refused | { readonly kind: 'title' | 'foreign' | 'signature' };

/** A line that is no claim. */
export type Remark = Finding & { readonly lineNumber: number };

// This much text with nothing to check in it shows that a file is no list.
const MAX_GAP = 1 << 20;
// So much is read before anything is checked, to see whether the list is signed.
const LOOKAHEAD = 64 << 10;

/** The claims of a list, or of standard input. Throws if it cannot be read, or is no list. */
export function readList(
  list: string,
  options: ListOptions,
  onRemark: (remark: Remark) => void,
): Generator<Claim> {
  const names = new NameSet();
  return located(claimsIn(list, options, names, onRemark), options.isStrict, names);
}

/** The caller puts each claim's name into `claimed`. */
function* claimsIn(
  list: string,
  { request, endsInNul, isStrict }: ListOptions,
  claimed: NameSet,
  onRemark: (remark: Remark) => void,
): Generator<Claim> {
  const lines = splitLines(readChunks(list), endsInNul, request.length);
  const head = take(lines, LOOKAHEAD);
  const parser = new ListParser(head.some(opensSignedMessage), request.length);
  const claimOf = claimMaker(list, request);
  // They wait for the next claim, so that what is no list gets one line, and not one for each of its own.
  const remarks: Remark[] = [];
  // An entry of another algorithm is refused unless its file has a claim too, which may come later.
  const foreign = { files: [] as number[], lines: [] as number[], reasons: [] as string[] };
  let [lineNumber, gap] = [0, 0];
  for (const part of [head, lines]) {
    for (const text of part) {
      lineNumber++;
      gap += text.length + 1;
      const line = parser.parse(text);
      const found = line.kind === 'entry' ? claimOf(line) : line;
      if (found.kind === 'claim') {
        gap = 0;
        if (remarks.length > 0) remarks.splice(0).forEach(onRemark);
        yield found;
      } else if (found.kind === 'refused' && line.kind === 'entry' && !isStrict && isForeign(line.tag)) {
        gap = 0;
        foreign.files.push(fingerprint(line.name));
        foreign.lines.push(lineNumber);
        foreign.reasons.push(found.reason);
      } else if (found.kind !== 'blank') remarks.push({ ...found, lineNumber });
      if (gap > MAX_GAP)
        throw new Error(`1 MiB of it holds no entry that can be checked${firstReason(remarks)}`);
    }
  }
  const problem = parser.end();
  if (problem) remarks.push({ ...problem, lineNumber });
  remarks.forEach(onRemark);
  foreign.reasons.forEach((reason, i) =>
    onRemark({
      kind: claimed.has(foreign.files[i]) ? 'foreign' : 'refused',
      reason,
      lineNumber: foreign.lines[i],
    }),
  );
}

/** The first lines. The rest stay in the generator, which a `break` would close. */
function take(lines: Generator<string>, size: number): string[] {
  const head: string[] = [];
  for (let next, left = size; left > 0 && !(next = lines.next()).done; left -= next.value.length + 1) {
    head.push(next.value);
  }
  return head;
}

function firstReason(remarks: readonly Remark[]): string {
  const first = remarks.find((remark) => remark.kind === 'refused');
  return first?.kind === 'refused' ? ` (line ${first.lineNumber}: ${first.reason})` : ', so this is no list';
}
