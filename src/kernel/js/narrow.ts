// Keccak-p at widths below 1600, on every backend. A short lane, repeated until it fills 32 bits, stays so
// repeated under every step mapping, so the code for width 800 serves them all.
import { fullRounds, MAX_ROUNDS, roundConstantHalves, type Width } from '../../permutation/constants';
import { addLane, readLane } from '../../permutation/lanes';
import { makeRounds } from '../generated/js-800';
import { jsKernel } from './jobs';
import { type Kernel, type Permutation, STATE_SIZE } from '../staged/kernel';

const kernels: Partial<Record<Width, Kernel>> = {};

/** The kernel for a width below 1600. At 1600 there is none, since the backend provides it. */
export function narrowKernel(width: Width): Kernel | undefined {
  if (width === 1600) return undefined;
  return (kernels[width] ??= jsKernel(narrowPermutation(width)));
}

function narrowPermutation(width: Width): Permutation {
  const laneBits = width / 25;
  const mask = -1 >>> (32 - laneBits);
  const repeat = (lane: number): number => Math.imul(lane & mask, 0xffffffff / mask);
  const constants = Int32Array.from({ length: MAX_ROUNDS }, (_, i) =>
    repeat(roundConstantHalves(fullRounds(width) - MAX_ROUNDS + i)[0]),
  );
  const state = new Uint8Array(STATE_SIZE);
  const { state: lanes, permute, clear } = makeRounds(constants);
  return {
    add({ bytes }, at, start, end) {
      for (let i = start; i < end; i++) state[i] ^= bytes[at + i];
    },
    extract({ bytes }, at, length) {
      for (let i = 0; i < length; i++) bytes[at + i] = state[i];
    },
    permute(rounds) {
      for (let i = 0; i < 25; i++) lanes[i] = repeat(readLane(state, i, laneBits));
      permute(rounds);
      state.fill(0);
      for (let i = 0; i < 25; i++) addLane(state, i, laneBits, lanes[i] & mask);
    },
    clear() {
      state.fill(0);
      clear();
    },
  };
}
