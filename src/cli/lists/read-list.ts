// From a list to the files that it asks to verify.
import { extname } from 'node:path';
import { findAlgorithm } from '../algorithms';
import type { Job } from '../files/job';
import { readChunks } from '../io/descriptors';
import { asFileName, hasRawBytes } from '../io/names';
import type { Request } from '../options';
import { SignedFrame } from './clear-signed';
import type { HexDigest } from './digests';
import { splitLines } from './lines';
import { isMissing, located } from './locate';
import { fingerprint, NameSet } from './name-set';
import { type Entry, type Line, NO_ENTRY, NO_NAME, parseLine, type Refused, refused } from './parse-line';
import { isForeign, recipePicker } from './recipes';

/** How to read a list. */
export interface ListOptions {
  readonly request: Request;
  readonly endsInNul: boolean;
  readonly isStrict: boolean;
}

/** A file to verify, with the digest that the list claims for it. */
export interface Claim extends Job {
  readonly kind: 'claim';
  readonly digest: HexDigest;
  readonly isTagged: boolean;
}

/** A line that is no claim. A `foreign` one is an entry of another algorithm, whose file has a claim too. */
export type Remark = (Refused | { readonly kind: 'title' | 'foreign' | 'signature' }) & {
  readonly lineNumber: number;
};

// This much text with nothing to check in it shows that a file is no list.
const MAX_GAP = 1 << 20;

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
  const frame = new SignedFrame();
  const [parse, claimOf] = [lineParser(frame, request.length), claimMaker(list, request)];
  // Remarks wait for the next claim, so that a file that is no list gets one message, and not one for each line.
  const remarks: Remark[] = [];
  // An entry of another algorithm is refused unless its file has a claim too, which may come later.
  // Three arrays take far less memory than an object for each.
  const foreign = { files: [] as number[], reasons: [] as string[], lineNumbers: [] as number[] };
  let [lineNumber, gap] = [0, 0];
  for (const text of splitLines(readChunks(list), endsInNul, request.length)) {
    lineNumber++;
    gap += text.length + 1;
    const line = parse(text);
    const found = line.kind === 'entry' ? claimOf(line) : line;
    if (found.kind === 'claim') {
      gap = 0;
      if (remarks.length > 0) remarks.splice(0).forEach(onRemark);
      yield found;
    } else if (found.kind === 'refused' && line.kind === 'entry' && !isStrict && isForeign(line.tag)) {
      gap = 0;
      foreign.files.push(fingerprint(line.name));
      foreign.reasons.push(found.reason);
      foreign.lineNumbers.push(lineNumber);
    } else if (found.kind !== 'blank') remarks.push({ ...found, lineNumber });
    if (gap > MAX_GAP)
      throw new Error(`1 MiB of it holds no entry that can be checked${firstReason(remarks)}`);
  }
  if (frame.isOpen)
    remarks.push({
      ...refused('the list ends before its signature does, so it may be cut short'),
      lineNumber,
    });
  remarks.forEach(onRemark);
  foreign.files.forEach((file, i) => {
    const kind = claimed.has(file) ? 'foreign' : 'refused';
    onRemark({ kind, reason: foreign.reasons[i], lineNumber: foreign.lineNumbers[i] });
  });
}

/** Returns the function that reads each line of one list, in the light of those before it. */
function lineParser(frame: SignedFrame, length?: number): (text: string) => Line | { kind: 'signature' } {
  let hasEntries = false;
  return (text) => {
    const wasSigned = frame.hasBegun;
    const line = parseLine(frame.read(text) ?? '', length);
    if (frame.hasBegun && !wasSigned)
      return hasEntries ? refused('the entries above are outside the signed part') : { kind: 'signature' };
    if (line.kind === 'entry') {
      hasEntries = true;
      return frame.hasBegun && !frame.isInside ? refused('this entry is outside the signed part') : line;
    }
    const other = line.kind === 'title' && hasEntries ? NO_ENTRY : line;
    return other.kind === 'refused' && hasRawBytes(text)
      ? refused('this line is not UTF-8; save the list as UTF-8')
      : other;
  };
}

/** Returns the function that makes a claim of each entry of `list`. */
function claimMaker(list: string, request: Request): (entry: Entry) => Claim | Refused {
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

function firstReason(remarks: readonly Remark[]): string {
  const first = remarks.find((remark) => remark.kind === 'refused');
  return first?.kind === 'refused' ? ` (line ${first.lineNumber}: ${first.reason})` : ', so this is no list';
}
