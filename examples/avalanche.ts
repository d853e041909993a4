// How one flipped bit spreads through Keccak-p[1600], round by round. A random permutation would change 800
// bits.
import { keccakP, type KeccakState, shake128, stateFromBytes } from 'keccak-sponge';

function flip(state: KeccakState, bit: number): bigint[] {
  return state.map((lane, i) => (i === bit >> 6 ? lane ^ (1n << BigInt(bit & 63)) : lane));
}

function distance(a: KeccakState, b: KeccakState): number {
  return a.reduce((sum, lane, i) => sum + (lane ^ b[i]).toString(2).replaceAll('0', '').length, 0);
}

/**
 * How many output bits change on average, as each of the 1,600 input bits is flipped in a state of its own.
 */
export function avalanche(rounds: number): number {
  let changed = 0;
  for (let bit = 0; bit < 1600; bit++) {
    const state = stateFromBytes(shake128(`state ${bit}`, 200));
    changed += distance(keccakP(state, rounds), keccakP(flip(state, bit), rounds));
  }
  return changed / 1600;
}

console.log('rounds  changed bits');
for (const rounds of [0, 1, 2, 3, 4, 24]) {
  const changed = avalanche(rounds);
  console.log(`${rounds}`.padStart(6), changed.toFixed(1).padStart(6), '#'.repeat(Math.ceil(changed / 16)));
}
