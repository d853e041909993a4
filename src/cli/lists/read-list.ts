// From a list to the work that it asks for.
import { readChunks } from '../io/descriptors';
import type { Request } from '../settings';
import { type Claim, claimMaker } from './claims';
import { opensSignedMessage } from './clear-signed';
import { Coverage } from './coverage';
import { splitLines } from './lines';
import { ListParser } from './list-parser';
import { located } from './locate';
import { NameSet } from './name-set';
import type { Entry, Refused } from './parse-line';
import { isForeign } from './recipes';

/** How to read a list. */
export interface ListOptions {
  readonly request: Request;
  readonly endsInNul: boolean;
  readonly isStrict: boolean;
}

/** A `title` is prose above the first entry. A `foreign` entry is of another algorithm, and its file has a claim too. */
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
  return located(claimsIn(list, options, new Coverage(names), onRemark), options.isStrict, names);
}

function* claimsIn(
  list: string,
  options: ListOptions,
  coverage: Coverage,
  onRemark: (remark: Remark) => void,
): Generator<Claim> {
  const { length } = options.request;
  const lines = splitLines(readChunks(list), options.endsInNul, length);
  const head = take(lines, LOOKAHEAD);
  const parser = new ListParser(head.some(opensSignedMessage), length);
  const reader = new Reader(list, options, parser, coverage, onRemark);
  for (const part of [head, lines]) {
    for (const text of part) {
      const claim = reader.read(text);
      if (claim) yield claim;
    }
  }
  reader.end();
}

/** The first lines. The rest stay in the generator, which a `break` would close. */
function take(lines: Generator<string>, size: number): string[] {
  const head: string[] = [];
  for (let next, left = size; left > 0 && !(next = lines.next()).done; left -= next.value.length + 1) {
    head.push(next.value);
  }
  return head;
}

class Reader {
  readonly #claimOf: (entry: Entry) => Claim | Refused;
  /** They wait for the next claim, so that what is no list gets one line, and not one for each of its own. */
  readonly #remarks: Remark[] = [];
  #lineNumber = 0;
  #gap = 0;

  constructor(
    list: string,
    private readonly options: ListOptions,
    private readonly parser: ListParser,
    private readonly coverage: Coverage,
    private readonly onRemark: (remark: Remark) => void,
  ) {
    this.#claimOf = claimMaker(list, options.request);
  }

  read(text: string): Claim | undefined {
    this.#lineNumber++;
    this.#gap += text.length + 1;
    const line = this.parser.parse(text);
    const claim = line.kind === 'entry' ? this.#readEntry(line) : undefined;
    if (line.kind !== 'entry' && line.kind !== 'blank') this.#remark(line);
    if (this.#gap <= MAX_GAP) return claim;
    throw new Error(`1 MiB of it holds no entry that can be checked${firstReason(this.#remarks)}`);
  }

  end(): void {
    const problem = this.parser.end();
    if (problem) this.#remark(problem);
    this.#passOnRemarks();
    for (const [lineNumber, refusal] of this.coverage.verdicts()) {
      this.onRemark({ ...(refusal ?? { kind: 'foreign' }), lineNumber });
    }
  }

  #readEntry(entry: Entry): Claim | undefined {
    const claim = this.#claimOf(entry);
    if (claim.kind === 'refused') {
      if (!entry.tag || !isForeign(entry.tag) || this.options.isStrict) return void this.#remark(claim);
      this.coverage.defer(entry.name, this.#lineNumber, claim);
    }
    this.#gap = 0;
    if (this.#remarks.length > 0) this.#passOnRemarks();
    return claim.kind === 'claim' ? claim : undefined;
  }

  #remark(what: Finding): void {
    this.#remarks.push({ ...what, lineNumber: this.#lineNumber });
  }

  #passOnRemarks(): void {
    for (const remark of this.#remarks.splice(0)) this.onRemark(remark);
  }
}

function firstReason(remarks: readonly Remark[]): string {
  const first = remarks.find((remark) => remark.kind === 'refused');
  return first?.kind === 'refused' ? ` (line ${first.lineNumber}: ${first.reason})` : ', so this is no list';
}
