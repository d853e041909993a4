// Loops over the words of a state. Their overhead would be a fifth of a short hash, so they are unrolled.

const STEP = 10;

function unrolled(statement: (index: string) => string): string {
  const body = Array.from({ length: STEP }, (_, k) => statement(k === 0 ? 'i' : `i + ${k}`));
  return `for (let i = 0; i < words.length; i += ${STEP}) { ${body.join('\n')} }`;
}

/** The source of `writeWords`, `takeWords` and `clearWords`. */
export function jsWords(): string {
  return `/** Stores a state's words at \`address\`, a multiple of 4. The memory there must be zero, since there may be fewer than 50. */
    export function writeWords(memory: Int32Array, address: number, words: readonly number[]): void {
      const at = address >>> 2;
      ${unrolled((i) => `memory[at + ${i}] = words[${i}];`)}
    }

    /** Returns the 50 words of the state at \`address\`, a multiple of 4, and zeroes them there. */
    export function takeWords(memory: Int32Array, address: number): number[] {
      const at = address >>> 2;
      // In a gzipped bundle, one repeated expression takes less room than 50 different offsets.
      let next = at;
      const words = [${'memory[next++],'.repeat(49)} memory[next]];
      ${unrolled((i) => `memory[at + ${i}] = 0;`)}
      return words;
    }

    /** Zeroes a state's words. */
    export function clearWords(words: number[]): void {
      ${unrolled((i) => `words[${i}] = 0;`)}
    }`;
}
