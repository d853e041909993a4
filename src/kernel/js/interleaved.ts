// Keccak-p[1600] in JavaScript. Each lane is held as two words, its even bits and its odd bits.
import { roundConstantsBefore } from '../../permutation/constants';
import { makeRounds } from '../generated/js-1600';
import { addLane, storeLane } from '../generated/js-interleave';
import type { Permutation } from '../staged/kernel';

/** A fresh 1600-bit state. */
export function interleavedPermutation(): Permutation {
  const plain = roundConstantsBefore(24);
  const constants = new Int32Array(plain.length);
  for (let i = 0; i < plain.length; i += 2) addLane(constants, i, plain[i], plain[i + 1]);
  const { state, permute, clear } = makeRounds(constants);
  return {
    add({ view }, at, start, end) {
      for (let i = start & -8; i < end; i += 8) {
        addLane(state, i >> 2, view.getInt32(at + i, true), view.getInt32(at + i + 4, true));
      }
    },
    extract({ view }, at, length) {
      for (let i = 0; i < length; i += 8) storeLane(view, at + i, state[i >> 2], state[(i >> 2) + 1]);
    },
    permute,
    clear,
  };
}
