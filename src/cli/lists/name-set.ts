// Names are kept as one number each: those of a million lines would fill the memory.

// A list of up to this many names, of which none is ever looked up, needs no fingerprints.
const MOST_WHOLE_NAMES = 1 << 14;

/** The names that a list gives. All are added before any is looked up. */
export class NameSet {
  readonly #wholeNames: string[] = [];
  readonly #fingerprints = new Numbers();
  #sorted: Float64Array | undefined;

  /** Takes a name. */
  add(name: string): void {
    if (this.#wholeNames.push(name) === MOST_WHOLE_NAMES) this.#shorten();
  }

  /** Whether one of the names has this {@link fingerprint}. */
  has(value: number): boolean {
    const sorted = (this.#sorted ??= this.#shorten().all().sort());
    let [start, end] = [0, sorted.length];
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (sorted[middle] < value) start = middle + 1;
      else end = middle;
    }
    return sorted[start] === value;
  }

  #shorten(): Numbers {
    for (const name of this.#wholeNames.splice(0)) this.#fingerprints.push(fingerprint(name));
    return this.#fingerprints;
  }
}

/** A list outside the engine's heap, which keeps room for several times what it holds. */
export class Numbers {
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

/** 53 bits, the same after `./`. It need not resist attack: whoever could plant a colliding name could as well delete the line. */
export function fingerprint(name: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = name.startsWith('./') ? 2 : 0; i < name.length; i++) {
    low = Math.imul(low ^ name.charCodeAt(i), 0x01000193);
    high = Math.imul(high + low, 0x9e3779b1) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
