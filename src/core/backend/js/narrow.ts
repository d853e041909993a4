// Keccak-p at the widths below 1600, on every backend. The rounds for width 800 serve them all: if a shorter lane is
// repeated until it fills 32 bits, every step mapping keeps it so repeated.
import { fullRounds, MAX_ROUNDS, roundConstantHalves, type Width } from '../../keccak/constants';
import { readLane, xorLane } from '../../keccak/state';
import { makeRounds } from '../generated/js-800';
import { type Kernel, STATE_SIZE } from '../kernel';
import { createJsKernel, type Permutation } from './kernel';

const kernels: Partial<Record<Width, Kernel>> = {};

/** The kernel for a width below 1600. At 1600 there is none, since the active backend provides it. */
export function narrowKernelFor(width: Width): Kernel | undefined {
  return width === 1600 ? undefined : (kernels[width] ??= createJsKernel(narrowPermutation(width)));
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
    xorIn({ bytes }, at, start, end) {
      for (let i = start; i < end; i++) state[i] ^= bytes[at + i];
    },
    extract({ bytes }, at, length) {
      for (let i = 0; i < length; i++) bytes[at + i] = state[i];
    },
    permute(rounds) {
      for (let i = 0; i < 25; i++) lanes[i] = repeat(readLane(state, i, laneBits));
      permute(rounds);
      state.fill(0);
      for (let i = 0; i < 25; i++) xorLane(state, i, laneBits, lanes[i] & mask);
    },
    clear() {
      state.fill(0);
      clear();
    },
  };
}
