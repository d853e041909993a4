// A state between calls, as a plain array of words, which engines copy far faster than a typed one.
import { clearWords } from './generated/js-words';
import type { Kernel } from './kernel';

/** A Keccak sponge's permutation and block size. */
export interface Shape {
  readonly rate: number;
  readonly rounds: number;
  /** Set at widths below 1600, which have a kernel of their own. */
  readonly kernel?: Kernel | undefined;
}

/** A state, and how far its current block is used. */
export interface State {
  readonly shape: Shape;
  /** The 200 bytes, four to a signed word, low byte first; or just the first few, if all the rest are zero. */
  words: number[];
  offset: number;
}

/** Gives a state new words, and leaves nothing in the old ones. */
export function replaceWords(state: State, words: number[]): void {
  clearWords(state.words);
  state.words = words;
}
