// Bytes into and out of a state's words, with no kernel.
import { putWord, type ReadonlyState, replaceWords, type State } from '../../kernel/state';

// Made from an iterable, since an array made at its full length is marked as having holes, and is slower to read.
const zeros = (count: number): readonly number[] => Array.from(new Int32Array(count));

/** The zero state, cut to what a short message touches, so that it is cheap to copy. */
export const FIRST_WORDS: readonly number[] = /* @__PURE__ */ zeros(20);
const OTHER_WORDS: readonly number[] = /* @__PURE__ */ zeros(30);

/** XORs `bytes` into a state, from byte `offset`. */
export function addBytes(state: State, offset: number, bytes: Uint8Array): void {
  const { length } = bytes;
  if (offset + length > 4 * state.words.length) replaceWords(state, state.words.concat(OTHER_WORDS));
  const { words } = state;
  const whole = offset & 3 ? 0 : length & -4;
  for (let i = 0, word = offset >> 2; i < whole; i += 4, word++) {
    words[word] ^= bytes[i] | (bytes[i | 1] << 8) | (bytes[i | 2] << 16) | (bytes[i | 3] << 24);
  }
  for (let i = whole; i < length; i++) words[(offset + i) >> 2] ^= bytes[i] << (8 * ((offset + i) & 3));
}

/** Fills `output` from byte `offset` of a state. Past the state's words, it must be zero already. */
export function copyBytes({ words }: ReadonlyState, offset: number, output: Uint8Array): void {
  const length = Math.min(output.length, 4 * words.length - offset);
  const whole = offset & 3 ? 0 : length & -4;
  for (let i = 0, word = offset >> 2; i < whole; i += 4, word++) putWord(output, i, words[word]);
  for (let i = whole; i < length; i++) output[i] = words[(offset + i) >> 2] >> (8 * ((offset + i) & 3));
}
