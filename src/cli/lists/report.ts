// What `check` prints about one list, in GNU's words where GNU has them.
import { absorb, digest } from '../../index';
import type { Outcome, Problem } from '../files/job';
import { readChunks, statsIfAny } from '../io/descriptors';
import { escapeForPeople, escapeMark, STDIN } from '../io/names';
import { stdout, warnInOrder } from '../io/output';
import { hideProgress, trackProgress } from '../io/progress';
import { startOf } from '../recipe';
import { isDigest } from './digests';
import type { Claim, Remark } from './read-list';

/** The flags that decide what is printed, and what passes. */
export interface ReportOptions {
  readonly isQuiet: boolean;
  readonly isSilent: boolean;
  readonly warnsOfLines: boolean;
  readonly isStrict: boolean;
  readonly ignoresMissing: boolean;
}

const MAX_REASONS = 10;
// Trying other algorithms reads a file again, so it stops after this many tries in a row have found nothing.
const MAX_VAIN_TRIES = 3;
// A name with a digest in these places has probably swallowed the next entry.
const SECOND_ENTRY =
  /(?:[\da-f]{32}|[a-z\d]{45}|[\w+/]{22}=+)\s|[\w+/]{38}(?: [ *]|\t)|\)\s*=\s*[\w+/:-]{22}/i;

/** Prints and counts the results of one list. */
export class Report {
  readonly #counts = { ok: 0, mismatched: 0, unreadable: 0, skipped: 0, refused: 0, titles: 0, foreign: 0 };
  #vainTries = 0;
  #isSigned = false;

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
    } else if (remark.kind === 'signature') this.#isSigned = true;
    else if (remark.kind === 'foreign') {
      this.#counts.foreign++;
      if (warnsOfLines) this.#note(`${where}: passed over, as its algorithm is not supported`);
    } else if (warnsOfLines || isStrict) {
      this.#counts.titles++;
      if (warnsOfLines) this.#note(`${where}: improperly formatted checksum line`);
    }
  }

  /** Takes what a file really hashes to. */
  judge(claim: Claim, outcome: Outcome): Promise<void> | void {
    const { name, recipe } = claim;
    if ('problem' in outcome) return this.#judgeUnread(name, outcome);
    if (isDigest(outcome.digest, claim.digest, recipe.settings.key !== undefined))
      return this.#result('ok', name, 'OK');
    this.#result('mismatched', name, 'FAILED');
    if (!claim.isTagged && !this.options.isSilent && this.#vainTries < MAX_VAIN_TRIES)
      return this.#explain(claim);
  }

  /** Prints the summary, and returns whether the list passed. */
  finish(): boolean {
    const { ok, mismatched, unreadable, skipped, refused, titles, foreign } = this.#counts;
    if (ok + mismatched + unreadable + skipped + refused === 0) {
      warnInOrder(`${this.listName}: no properly formatted checksum lines found`);
      return false;
    }
    this.#tally(titles, 'line is', 'lines are', 'improperly formatted');
    this.#tally(foreign, 'entry of another algorithm was', 'entries of other algorithms were', 'passed over');
    this.#tally(refused, 'entry', 'entries', 'could not be checked');
    this.#tally(unreadable, 'listed file', 'listed files', 'could not be read');
    this.#tally(mismatched, 'computed checksum', 'computed checksums', 'did NOT match');
    if (skipped > 0 && ok === 0) this.#note(`${this.listName}: no file was verified`);
    if (this.#isSigned)
      this.#note(`WARNING: the signature of ${this.listName} was not checked; use gpg --verify`);
    const hasOtherText = titles > 0 || this.#isSigned;
    return ok > 0 && mismatched + unreadable + refused === 0 && !(this.options.isStrict && hasOtherText);
  }

  async #explain(claim: Claim): Promise<void> {
    const match = await otherMatch(claim);
    if (match) this.#note(`${escapeForPeople(claim.name)}: ${match}`);
    this.#vainTries = match ? 0 : this.#vainTries + 1;
  }

  #judgeUnread(name: string, { problem, code }: Problem): void {
    const isJoined = code === 'ENOENT' && SECOND_ENTRY.test(name);
    if (code === 'ENOENT' && this.options.ignoresMissing && !isJoined) return void this.#counts.skipped++;
    const advice = isJoined ? '; the name seems to hold a second entry, so a line end may be missing' : '';
    warnInOrder(`${escapeForPeople(name)}: ${problem}${advice}`);
    this.#result('unreadable', name, 'FAILED open or read');
  }

  #result(kind: 'ok' | 'mismatched' | 'unreadable', name: string, verdict: string): void {
    this.#counts[kind]++;
    if (this.options.isSilent || (this.options.isQuiet && kind === 'ok')) return;
    const shown = escapeForPeople(name);
    stdout.write(`${escapeMark(name, shown)}${shown}: ${verdict}\n`);
  }

  #tally(count: number, one: string, many: string, fate: string): void {
    if (count > 0) this.#note(`WARNING: ${count} ${count === 1 ? one : many} ${fate}`);
  }

  #note(message: string): void {
    if (!this.options.isSilent) warnInOrder(message);
  }
}

/** Reads a file that failed as SHA-3 again. Two other families have the same lengths, and it says which matches, if any. */
async function otherMatch({ name, recipe, digest: claimed }: Claim): Promise<string | undefined> {
  const [, bits] = /^sha3-(\d+)$/.exec(recipe.algorithm) ?? [];
  const stats = bits && name !== STDIN ? statsIfAny(name) : undefined;
  if (!stats?.isFile()) return undefined;
  stdout.flush();
  const showProgress = trackProgress();
  let legacy = startOf({ ...recipe, algorithm: `keccak-${bits}` });
  try {
    const sha2 = (await import('node:crypto')).createHash(`sha${bits}`);
    for (const chunk of readChunks(name)) {
      legacy = absorb(legacy, chunk);
      sha2.update(chunk);
      await showProgress?.({ files: 0, bytes: legacy.position }, { files: 1, bytes: stats.size });
    }
    if (isDigest([sha2.digest()], claimed))
      return `matches as SHA-2, not as SHA-3; check it with sha${bits}sum`;
    if (isDigest([digest(legacy)], claimed))
      return `matches as legacy Keccak, not as SHA-3; check it with -a keccak-${bits}`;
  } catch {
    // The file has failed already, and this is only advice.
  } finally {
    hideProgress();
  }
  return undefined;
}
