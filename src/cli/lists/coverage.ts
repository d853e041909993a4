import type { Refused } from './parse-line';

// A list with no entry of another algorithm, and up to this many of ours, needs no fingerprints.
const MOST_WHOLE_NAMES = 1 << 14;

/**
 * Which entries of other algorithms name a file that the list also gives in one of ours. Either may come first, so each
 * name is kept to the end, as one number: the names of a million lines would fill the memory.
 */
export class Coverage {
  readonly #wholeNames: string[] = [];
  readonly #claimed = new Numbers();
  /** For each entry of another algorithm: its name, its line, and which of the refusals is its own. */
  readonly #deferred = new Numbers();
  readonly #refusals: Refused[] = [];

  /** Takes the name of a file that is verified. */
  claim(name: string): void {
    if (this.#wholeNames.push(name) === MOST_WHOLE_NAMES) this.#shorten();
  }

  /** Takes an entry of another algorithm. */
  defer(name: string, lineNumber: number, refusal: Refused): void {
    if (!this.#refusals.includes(refusal)) this.#refusals.push(refusal);
    for (const value of [fingerprint(name), lineNumber, this.#refusals.indexOf(refusal)])
      this.#deferred.push(value);
  }

  /** Each deferred entry, with its refusal if no claim covers it. */
  *verdicts(): Generator<readonly [lineNumber: number, refusal: Refused | undefined]> {
    const deferred = this.#deferred.all();
    if (deferred.length === 0) return;
    this.#shorten();
    const claimed = this.#claimed.all().sort();
    for (let at = 0; at < deferred.length; at += 3) {
      yield [deferred[at + 1], has(claimed, deferred[at]) ? undefined : this.#refusals[deferred[at + 2]]];
    }
  }

  #shorten(): void {
    for (const name of this.#wholeNames.splice(0)) this.#claimed.push(fingerprint(name));
  }
}

/** A list outside the engine's heap, which keeps room for several times what it holds. */
class Numbers {
  #values = new Float64Array(0);
  #count = 0;

  push(value: number): void {
    if (this.#count === this.#values.length) {
      const values = new Float64Array(2 * this.#count + 64);
      values.set(this.#values);
      this.#values = values;
    }
    this.#values[this.#count++] = value;
  }

  all(): Float64Array {
    return this.#values.subarray(0, this.#count);
  }
}

/** 53 bits. It need not resist attack: whoever could plant a colliding name could as well delete the line. */
function fingerprint(name: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < name.length; i++) {
    low = Math.imul(low ^ name.charCodeAt(i), 0x01000193);
    high = Math.imul(high + low, 0x9e3779b1) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function has(sorted: Float64Array, value: number): boolean {
  let [start, end] = [0, sorted.length];
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (sorted[middle] < value) start = middle + 1;
    else end = middle;
  }
  return sorted[start] === value;
}
