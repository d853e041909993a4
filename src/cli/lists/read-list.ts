// From the lines of a list to the work that it asks for.
import { inspect, type Job } from '../files/job';
import { readChunks } from '../io/descriptors';
import type { Request } from '../settings';
import { splitLines } from './lines';
import { locate } from './locate';
import { type Entry, parseLine, type Refused, refused } from './parse-line';
import { recipePicker } from './recipes';

/** How to read a list. */
export interface ListOptions {
  readonly request: Request;
  readonly endsInNul: boolean;
  readonly isStrict: boolean;
}

/** A file to verify. */
export interface Claim {
  readonly kind: 'claim';
  readonly job: Job;
  readonly digest: Uint8Array;
}

/** A line that is no claim. A `title` is prose above the first entry. */
export type Remark = (Refused | { readonly kind: 'title' | 'stray' }) & { readonly lineNumber: number };

/** A run of lines. */
export interface Part {
  readonly claims: Claim[];
  readonly remarks: Remark[];
}

// This much text with nothing to check in it shows that a file is no list.
const MAX_GAP = 1 << 20;
// A list is checked in parts, so that memory stays bounded. What is no list is refused before its first part is out.
const PART_SIZE = 1.25 * MAX_GAP;

/** Reads a list, or standard input, part by part. Throws if it cannot be read, or is no list. */
export function* readList(name: string, options: ListOptions): Generator<Part> {
  const claimOf = claimMaker(options);
  let part: Part = { claims: [], remarks: [] };
  let [lineNumber, size, gap, hasEntries] = [0, 0, 0, false];
  for (const text of splitLines(readChunks(name), options.endsInNul)) {
    const line = parseLine(text);
    const item = line.kind === 'entry' ? claimOf(line) : line;
    lineNumber++;
    size += text.length + 1;
    gap = item.kind === 'claim' ? 0 : gap + text.length + 1;
    if (gap > MAX_GAP) throw new Error(`1 MiB of it holds no entry that can be checked${firstReason(part)}`);
    hasEntries ||= line.kind === 'entry';
    if (item.kind === 'claim') part.claims.push(item);
    else if (item.kind === 'refused') part.remarks.push({ ...item, lineNumber });
    else if (item.kind !== 'blank') {
      part.remarks.push({ kind: item.kind === 'prose' && !hasEntries ? 'title' : 'stray', lineNumber });
    }
    if (size >= PART_SIZE) {
      yield part;
      [part, size] = [{ claims: [], remarks: [] }, 0];
    }
  }
  yield part;
}

function claimMaker({ request, isStrict }: ListOptions): (entry: Entry) => Claim | Refused {
  const pickRecipe = recipePicker(request);
  return (entry) => {
    const { name, digest, mayHaveMode } = entry;
    const recipe = pickRecipe(entry);
    if ('reason' in recipe) return recipe;
    if (mayHaveMode && !inspect(name.slice(1)).isMissing) {
      return refused(
        `sha3sum's ${name[0]} mode is not supported; if ${name[0]} starts the name, put two spaces first`,
      );
    }
    return { kind: 'claim', job: { recipe, ...locate(name, isStrict) }, digest };
  };
}

function firstReason({ remarks }: Part): string {
  const first = remarks.find((remark) => remark.kind === 'refused');
  return first?.kind === 'refused' ? ` (line ${first.lineNumber}: ${first.reason})` : ', so this is no list';
}
