import { fingerprint, type NameSet, Numbers } from './name-set';
import type { Refused } from './parse-line';

/** Which entries of other algorithms name a file that the list also gives in one of ours. Either may come first. */
export class Coverage {
  /** For each entry of another algorithm: its name, its line, and which of the refusals is its own. */
  readonly #deferred = new Numbers();
  readonly #refusals: Refused[] = [];

  /** By the end of the list, `claimed` holds the names of the files that are verified. */
  constructor(private readonly claimed: NameSet) {}

  /** Takes an entry of another algorithm. */
  defer(name: string, lineNumber: number, refusal: Refused): void {
    if (!this.#refusals.includes(refusal)) this.#refusals.push(refusal);
    for (const value of [fingerprint(name), lineNumber, this.#refusals.indexOf(refusal)])
      this.#deferred.push(value);
  }

  /** Each deferred entry, with its refusal if no claim covers it. */
  *verdicts(): Generator<readonly [lineNumber: number, refusal: Refused | undefined]> {
    const deferred = this.#deferred.all();
    for (let at = 0; at < deferred.length; at += 3) {
      yield [deferred[at + 1], this.claimed.has(deferred[at]) ? undefined : this.#refusals[deferred[at + 2]]];
    }
  }
}
