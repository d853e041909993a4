import type { Refused } from './parse-line';

// A list with no entry of another algorithm, and up to this many of ours, needs no fingerprints.
const MOST_WHOLE_NAMES = 1 << 14;

/**
 * Which entries of other algorithms name a file that the list also gives in one of ours. Either may come first, so each
 * name is kept to the end, as one number: the names of a million lines would fill the memory.
 */
export class Coverage {
  readonly #wholeNames: string[] = [];
  readonly #claimed: number[] = [];
  readonly #foreign = { names: [] as number[], lineNumbers: [] as number[], refusals: [] as Refused[] };

  /** Takes the name of a file that is verified. */
  claim(name: string): void {
    if (this.#wholeNames.push(name) === MOST_WHOLE_NAMES) this.#shorten();
  }

  /** Takes an entry of another algorithm. */
  defer(name: string, lineNumber: number, refusal: Refused): void {
    this.#foreign.names.push(fingerprint(name));
    this.#foreign.lineNumbers.push(lineNumber);
    this.#foreign.refusals.push(refusal);
  }

  /** Each deferred entry, with its refusal if no claim covers it. */
  *verdicts(): Generator<readonly [lineNumber: number, refusal: Refused | undefined]> {
    const { names, lineNumbers, refusals } = this.#foreign;
    if (names.length === 0) return;
    this.#shorten();
    const claimed = Float64Array.from(this.#claimed).sort();
    for (const [i, name] of names.entries())
      yield [lineNumbers[i], has(claimed, name) ? undefined : refusals[i]];
  }

  #shorten(): void {
    for (const name of this.#wholeNames.splice(0)) this.#claimed.push(fingerprint(name));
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
