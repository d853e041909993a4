// What `check` prints about one list, in GNU's words where GNU has them.
import { equalBytes } from '../../index';
import type { Outcome } from '../files/job';
import { spell } from '../io/format';
import { escapeForPeople } from '../io/names';
import { stdout, warnInOrder } from '../io/output';
import type { Claim, Remark } from './read-list';

/** The flags that decide what is printed, and what passes. */
export interface ReportOptions {
  readonly isQuiet: boolean;
  readonly isSilent: boolean;
  readonly warnsOfLines: boolean;
  readonly isStrict: boolean;
}

const MAX_REASONS = 10;

/** Prints and counts the results of one list. */
export class Report {
  readonly #counts = { ok: 0, mismatched: 0, unreadable: 0, skipped: 0, refused: 0, stray: 0 };

  constructor(
    private readonly listName: string,
    private readonly options: ReportOptions,
  ) {}

  /** Takes a line that is no claim. */
  remark(remark: Remark): void {
    const { warnsOfLines, isStrict } = this.options;
    const where = `${this.listName}: ${remark.lineNumber}`;
    if (remark.kind === 'refused') {
      if (++this.#counts.refused <= MAX_REASONS || warnsOfLines) warnInOrder(`${where}: ${remark.reason}`);
    } else if (remark.kind === 'stray' || warnsOfLines || isStrict) {
      this.#counts.stray++;
      if (warnsOfLines) this.#note(`${where}: improperly formatted checksum line`);
    }
  }

  /** Takes the number of files that `--ignore-missing` leaves out. */
  skip(count: number): void {
    this.#counts.skipped += count;
  }

  /** Takes what a file really hashes to. */
  judge({ job: { name, recipe }, digest }: Claim, outcome: Outcome): void {
    if ('problem' in outcome) {
      warnInOrder(`${escapeForPeople(name)}: ${outcome.problem}`);
      return this.#result('unreadable', name, 'FAILED open or read');
    }
    const actual = Buffer.concat([...outcome.pieces]);
    if (equalBytes(actual.subarray(0, recipe.length), digest)) return this.#result('ok', name, 'OK');
    this.#result('mismatched', name, 'FAILED');
    if (recipe.withLegacy && equalBytes(actual.subarray(recipe.length), digest)) {
      const legacy = recipe.algorithm.replace('sha3', 'keccak');
      this.#note(
        `${escapeForPeople(name)}: matches as legacy Keccak, not as SHA-3; check it with -a ${legacy}`,
      );
    }
  }

  /** Prints the summary, and returns whether the list passed. */
  finish(): boolean {
    const { ok, mismatched, unreadable, skipped, refused, stray } = this.#counts;
    if (ok + mismatched + unreadable + skipped + refused === 0) {
      warnInOrder(`${this.listName}: no properly formatted checksum lines found`);
      return false;
    }
    this.#tally(stray, 'line is', 'lines are', 'improperly formatted');
    this.#tally(refused, 'entry', 'entries', 'could not be checked');
    this.#tally(unreadable, 'listed file', 'listed files', 'could not be read');
    this.#tally(mismatched, 'computed checksum', 'computed checksums', 'did NOT match');
    if (skipped > 0 && ok === 0) this.#note(`${this.listName}: no file was verified`);
    return ok > 0 && mismatched + unreadable + refused === 0 && !(this.options.isStrict && stray > 0);
  }

  #result(kind: 'ok' | 'mismatched' | 'unreadable', name: string, verdict: string): void {
    this.#counts[kind]++;
    if (this.options.isSilent || (this.options.isQuiet && kind === 'ok')) return;
    stdout.write(`${spell(name, true).join('')}: ${verdict}\n`);
  }

  #tally(count: number, one: string, many: string, fate: string): void {
    if (count > 0) this.#note(`WARNING: ${count} ${count === 1 ? one : many} ${fate}`);
  }

  #note(message: string): void {
    if (!this.options.isSilent) warnInOrder(message);
  }
}
