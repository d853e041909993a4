// Loops over the 50 words of a state. Their overhead would be a fifth of a short hash, so they are unrolled.

const STEP = 10;

function unrolled(statement: (word: string, address: string) => string): string {
  const plus = (name: string, amount: number): string => (amount === 0 ? name : `${name} + ${amount}`);
  const body = Array.from({ length: STEP }, (_, k) => statement(`words[${plus('i', k)}]`, plus('at', 4 * k)));
  const moves = body[0].includes('(at') ? `, at += ${4 * STEP}` : '';
  return `for (let i = 0; i < 50; i += ${STEP}${moves}) { ${body.join('\n')} }`;
}

/** The source of `writeWords`, `readWords` and `clearWords`. */
export function jsWords(): string {
  return `/** Stores a state's words at address \`at\`. */
    export function writeWords(view: DataView, at: number, words: readonly number[]): void {
      ${unrolled((word, address) => `view.setInt32(${address}, ${word}, true);`)}
    }

    /** Fills \`words\` from the state at address \`at\`. */
    export function readWords(view: DataView, at: number, words: number[]): void {
      ${unrolled((word, address) => `${word} = view.getInt32(${address}, true);`)}
    }

    /** Zeroes a state's words. */
    export function clearWords(words: number[]): void {
      ${unrolled((word) => `${word} = 0;`)}
    }`;
}
