// Conversion of a 64-bit lane between its two halves and its even and odd bits. Each exchange swaps the bit of an
// index that picks the word with one of the five that pick the place, and all five together rotate the index.

const DISTANCES = [16, 8, 4, 2, 1];

function exchange(distance: number): string {
  const mask = `0x${(0xffffffff / (2 ** distance + 1)).toString(16)}`;
  return `t = ((a >>> ${distance}) ^ b) & ${mask}; b ^= t; a ^= t << ${distance};`;
}

/** The source of `addLane` and `storeLane`. */
export function jsInterleave(): string {
  return `/** XORs the even bits of the lane with halves \`a\` (low) and \`b\` into \`words[index]\`, and its odd bits into the next. */
    export function addLane(words: Int32Array, index: number, a: number, b: number): void {
      let ${DISTANCES.map(exchange).join('\n')}
      words[index] ^= a;
      words[index + 1] ^= b;
    }

    /** Stores the lane with even bits \`a\` and odd bits \`b\` at \`at\`, low byte first. */
    export function storeLane(view: DataView, at: number, a: number, b: number): void {
      let ${[...DISTANCES].reverse().map(exchange).join('\n')}
      view.setInt32(at, a, true);
      view.setInt32(at + 4, b, true);
    }`;
}
