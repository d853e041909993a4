// Keccak-p[1600] in JavaScript. Each lane is held as two words, its even bits and its odd bits.
import { MAX_ROUNDS, roundConstantHalves } from '../../permutation/constants';
import { makeRounds } from '../generated/js-1600';
import { addLane, storeLane } from '../generated/js-interleave';
import type { Permutation } from './jobs';

/** A fresh 1600-bit state. */
export function interleavedPermutation(): Permutation {
  const constants = new Int32Array(2 * MAX_ROUNDS);
  for (let i = 0; i < MAX_ROUNDS; i++) addLane(constants, 2 * i, ...roundConstantHalves(24 - MAX_ROUNDS + i));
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
