// A Keccak state between calls to a kernel. It is a plain array of 32-bit words, since a typed array of 200 bytes lives
// outside the heap, and takes as long to make as a permutation takes to run.
import { clearWords } from './generated/js-words';
import type { Kernel } from './kernel';

/** A sponge on Keccak-p that is only read. */
export interface ReadonlyWordState {
  /** The size of a block, in bytes. */
  readonly rate: number;
  readonly rounds: number;
  /** The domain bits with the first padding bit above them, or `NO_PADDING`. */
  readonly suffix: number;
  /** Each width below 1600 has a kernel of its own. At 1600 this is absent, and the active backend provides one. */
  readonly narrowKernel: Kernel | undefined;
  /** The 200 bytes as 50 signed words, low byte first. There may be only 20 or none, and then the rest are zero. */
  readonly words: readonly number[];
  /** How many bytes of the current block are absorbed, or squeezed. */
  readonly offset: number;
}

/** A sponge on Keccak-p that changes in place. */
export interface WordState extends ReadonlyWordState {
  words: number[];
  offset: number;
}

// A short message touches only the first 20 words, which are faster to copy than all 50.
const ZEROS_20 = /* @__PURE__ */ zeroWords(20);
const ZEROS_30 = /* @__PURE__ */ zeroWords(30);

// V8 marks an array that is made at its full length as having holes, and reads it slower. One made from an iterable is not.
function zeroWords(count: number): readonly number[] {
  return Array.from(new Int32Array(count));
}

/** Gives a state new words, and zeroes the old ones. */
export function replaceWords(state: WordState, words: number[]): void {
  clearWords(state.words);
  state.words = words;
}

/** A state's words, once there are enough of them to hold its first `end` bytes. */
export function wordsUpTo(state: WordState, end: number): number[] {
  if (state.words.length === 0) state.words = ZEROS_20.slice();
  if (end > 4 * state.words.length) replaceWords(state, state.words.concat(ZEROS_30));
  return state.words;
}

/** XORs `bytes` into a state, from its byte `start`. */
export function xorBytes(state: WordState, start: number, bytes: Uint8Array): void {
  const { length } = bytes;
  const words = wordsUpTo(state, start + length);
  const wholeWords = start % 4 === 0 ? length & -4 : 0;
  for (let i = 0, word = start >> 2; i < wholeWords; i += 4, word++) {
    words[word] ^= bytes[i] | (bytes[i | 1] << 8) | (bytes[i | 2] << 16) | (bytes[i | 3] << 24);
  }
  for (let i = wholeWords; i < length; i++) words[(start + i) >> 2] ^= bytes[i] << (8 * ((start + i) & 3));
}

/** Fills `output` from a state, from its byte `start`. Past the state's last word, `output` must be zero already. */
export function extractBytes({ words }: ReadonlyWordState, start: number, output: Uint8Array): void {
  const length = Math.min(output.length, 4 * words.length - start);
  const wholeWords = start % 4 === 0 ? length & -4 : 0;
  for (let i = 0, at = start >> 2; i < wholeWords; i += 4, at++) {
    const word = words[at];
    output[i] = word;
    output[i + 1] = word >> 8;
    output[i + 2] = word >> 16;
    output[i + 3] = word >> 24;
  }
  for (let i = wholeWords; i < length; i++) output[i] = words[(start + i) >> 2] >> (8 * ((start + i) & 3));
}
