/** The names of a list, as one number each: a `Set` of a million takes 200 MB. Add them all before calling `has`. */
export class NameSet {
  // A plain array would make the engine's heap grow by several times its size.
  #values = new Float64Array(64);
  #count = 0;
  #sorted: Float64Array | undefined;

  /** Takes a name. */
  add(name: string): void {
    if (this.#count === this.#values.length) {
      const full = this.#values;
      (this.#values = new Float64Array(2 * full.length)).set(full);
    }
    this.#values[this.#count++] = fingerprint(name);
  }

  /** Whether one of the names has this {@link fingerprint}. */
  has(value: number): boolean {
    const sorted = (this.#sorted ??= this.#values.subarray(0, this.#count).sort());
    let [start, end] = [0, sorted.length];
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (sorted[middle] < value) start = middle + 1;
      else end = middle;
    }
    return sorted[start] === value;
  }
}

/** A 53-bit hash that ignores a leading `./`. It need not resist attack: a forger could just edit the list. */
export function fingerprint(name: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = name.startsWith('./') ? 2 : 0; i < name.length; i++) {
    low = Math.imul(low ^ name.charCodeAt(i), 0x01000193);
    high = Math.imul(high + low, 0x9e3779b1) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
