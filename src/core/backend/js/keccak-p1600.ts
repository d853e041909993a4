// Keccak-p[1600] in JavaScript, by bit interleaving: a lane is held as two 32-bit words, its even bits and its odd bits,
// so that a 64-bit rotation becomes two 32-bit ones.
import { roundConstantsBefore } from '../../keccak/constants';
import { makeRounds } from '../generated/js-1600';
import { addLane, storeLane } from '../generated/js-interleave';
import type { Permutation } from './kernel';

/** The permutation, with a state of its own. */
export function keccakP1600(): Permutation {
  const plain = roundConstantsBefore(24);
  const interleaved = new Int32Array(plain.length);
  for (let i = 0; i < plain.length; i += 2) addLane(interleaved, i, plain[i], plain[i + 1]);
  const { state, permute, clear } = makeRounds(interleaved);
  return {
    xorIn({ view }, at, start, end) {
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
