// A state between calls, as a plain array of words, which engines copy far faster than a typed one.
import { clearWords } from './generated/js-words';
import type { Kernel } from './staged/kernel';

export { clearWords };

/** The size of a state in bytes, at every width. */
export const STATE_SIZE = 200;

/** The suffix of work that does not pad. */
export const NO_PADDING = -1;

/** A Keccak sponge's permutation, block size and padding. */
export interface Shape {
  readonly rate: number;
  readonly rounds: number;
  /** The byte that starts the padding, or `NO_PADDING`. */
  readonly suffix: number;
  /** Set at widths below 1600, which have a kernel of their own. */
  readonly kernel: Kernel | undefined;
}

/** Every shape comes from here, so that all have one layout and the hot paths stay monomorphic. */
export function shapeOf(rate: number, rounds: number, suffix: number, kernel?: Kernel): Shape {
  return { rate, rounds, suffix, kernel };
}

/** A state that is only read, and how far its current block is used. */
export interface ReadonlyState {
  readonly shape: Shape;
  /** The 200 bytes, four to a signed word, low byte first; or just the first few, if all the rest are zero. */
  readonly words: readonly number[];
  readonly offset: number;
}

/** A state that work changes. */
export interface State extends ReadonlyState {
  words: number[];
  offset: number;
}

/** Gives a state new words, and leaves nothing in the old ones. */
export function replaceWords(state: State, words: number[]): void {
  clearWords(state.words);
  state.words = words;
}

/** Stores a word in four bytes, low byte first. */
export function putWord(target: Uint8Array, at: number, word: number): void {
  target[at] = word;
  target[at + 1] = word >> 8;
  target[at + 2] = word >> 16;
  target[at + 3] = word >> 24;
}
