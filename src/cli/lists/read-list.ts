// From a list to the work that it asks for.
import { asFileName, readChunks, statsIfAny } from '../io/descriptors';
import type { Request } from '../settings';
import { type Claim, claimMaker } from './claims';
import { Coverage } from './coverage';
import { splitLines } from './lines';
import { locate } from './locate';
import { type Refused, refused, type Text } from './parse-line';
import { parseList } from './parse-list';
import { isForeign } from './recipes';

/** How to read a list. */
export interface ListOptions {
  readonly request: Request;
  readonly endsInNul: boolean;
  readonly isStrict: boolean;
}

/**
 * A line that is no claim. A `title` is prose above the first entry. A `foreign` entry is of another algorithm, and its
 * file has a claim too.
 */
export type Remark = (Refused | { readonly kind: 'title' | 'stray' | 'foreign' | 'signature' }) & {
  readonly lineNumber: number;
};

// This much text with nothing to check in it shows that a file is no list.
const MAX_GAP = 1 << 20;

/** The claims of a list, or of standard input. Throws if it cannot be read, or is no list. */
export function* readList(
  list: string,
  options: ListOptions,
  onRemark: (remark: Remark) => void,
): Generator<Claim> {
  const { request, endsInNul, isStrict } = options;
  const [claimOf, coverage] = [claimMaker(list, request, isStrict), new Coverage()];
  // They wait for the next claim, so that what is no list gets one line, and not one for each of its own.
  const remarks: Remark[] = [];
  let [gap, hasEntries] = [0, false];
  for (const { line, lineNumber, size } of parseList(splitLines(readChunks(list), endsInNul))) {
    const item = line.kind === 'entry' ? claimOf(line) : line;
    hasEntries ||= line.kind === 'entry';
    if (item.kind === 'claim') {
      if (remarks.length > 0) remarks.splice(0).forEach((remark) => onRemark(remark));
      coverage.claim(item.name);
      gap = 0;
      yield item;
    } else if (
      item.kind === 'refused' &&
      line.kind === 'entry' &&
      line.tag &&
      !isStrict &&
      isForeign(line.tag)
    ) {
      coverage.defer(locate(line.name), lineNumber, item);
    } else {
      if (item.kind === 'text') remarks.push({ ...judgeText(item, hasEntries), lineNumber });
      else if (item.kind !== 'blank') remarks.push({ ...item, lineNumber });
      if ((gap += size) > MAX_GAP)
        throw new Error(`1 MiB of it holds no entry that can be checked${firstReason(remarks)}`);
    }
  }
  for (const remark of remarks) onRemark(remark);
  for (const [lineNumber, refusal] of coverage.verdicts())
    onRemark({ ...(refusal ?? { kind: 'foreign' }), lineNumber });
}

function judgeText(
  { mayBeTitle, name }: Text,
  hasEntries: boolean,
): Refused | { readonly kind: 'title' | 'stray' } {
  if (name !== undefined && statsIfAny(locate(asFileName(name)))?.isFile())
    return refused('it names a file, but has no digest that can be read');
  return { kind: mayBeTitle && !hasEntries ? 'title' : 'stray' };
}

function firstReason(remarks: readonly Remark[]): string {
  const first = remarks.find((remark) => remark.kind === 'refused');
  return first?.kind === 'refused' ? ` (line ${first.lineNumber}: ${first.reason})` : ', so this is no list';
}
