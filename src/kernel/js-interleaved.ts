// Keccak-p[1600] in JavaScript. Each lane is held as two words, its even bits and its odd bits.
import { MAX_ROUNDS, roundConstantHalves } from '../permutation/constants';
import { permute } from './generated/js-1600';
import type { Permutation } from './js-jobs';

/** A fresh 1600-bit state. */
export function interleavedPermutation(): Permutation {
  const constants = new Int32Array(2 * MAX_ROUNDS);
  for (let i = 0; i < MAX_ROUNDS; i++) addLane(constants, 2 * i, ...roundConstantHalves(24 - MAX_ROUNDS + i));
  const state = new Int32Array(50);
  return {
    add({ view }, at, length) {
      for (let i = 0; i < length; i += 8) {
        addLane(state, i >> 2, view.getInt32(at + i, true), view.getInt32(at + i + 4, true));
      }
    },
    extract({ view }, at, length) {
      for (let i = 0; i < length; i += 8) {
        const even = state[i >> 2];
        const odd = state[(i >> 2) + 1];
        view.setInt32(at + i, zip((even & 0xffff) | (odd << 16)), true);
        view.setInt32(at + i + 4, zip((even >>> 16) | (odd & -0x10000)), true);
      }
    },
    permute: (rounds) => permute(state, constants, constants.length - 2 * rounds),
    clear: () => state.fill(0),
  };
}

function addLane(words: Int32Array, index: number, low: number, high: number): void {
  const lowBits = unzip(low);
  const highBits = unzip(high);
  words[index] ^= (lowBits & 0xffff) | (highBits << 16);
  words[index + 1] ^= (lowBits >>> 16) | (highBits & -0x10000);
}

/** Gathers a word's even bits in its low half and its odd bits in its high half. */
function unzip(word: number): number {
  return swap(swap(swap(swap(word, 1, 0x22222222), 2, 0x0c0c0c0c), 4, 0x00f000f0), 8, 0x0000ff00);
}

/** The inverse of {@link unzip}. */
function zip(word: number): number {
  return swap(swap(swap(swap(word, 8, 0x0000ff00), 4, 0x00f000f0), 2, 0x0c0c0c0c), 1, 0x22222222);
}

/** Exchanges the bits under `mask` with those `distance` places higher. */
function swap(word: number, distance: number, mask: number): number {
  const difference = (word ^ (word >>> distance)) & mask;
  return word ^ difference ^ (difference << distance);
}
