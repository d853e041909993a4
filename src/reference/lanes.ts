// Gives Keccak-p the signature of the root entry: a tuple of 25 bigints in and out.
import { readInteger, refusal, refuseExtraArguments, wrongType } from './arguments';
import { fullRounds, KeccakP } from './permutation';
import { fromLanes, fromBitString, toLanes, toBitString } from './state-array';

type Plane = readonly [bigint, bigint, bigint, bigint, bigint];
type KeccakState = readonly [...Plane, ...Plane, ...Plane, ...Plane, ...Plane];

const WIDTHS = [25, 50, 100, 200, 400, 800, 1600];

function checkState(state: unknown, width: number): void {
  if (!Array.isArray(state)) throw wrongType('keccakP', 'state', 'an array of 25 bigints', state);
  if (state.length !== 25) throw refusal('RANGE', 'keccakP', `state must have 25 lanes, got ${state.length}`);
  for (const [i, lane] of (state as unknown[]).entries()) {
    if (typeof lane !== 'bigint') throw wrongType('keccakP', `state[${i}]`, 'a bigint', lane);
    if (lane !== BigInt.asUintN(width / 25, lane)) {
      throw refusal('RANGE', 'keccakP', `state[${i}] must fit in ${width / 25} bits, got one that does not`);
    }
  }
}

/** Keccak-p[width, rounds] (FIPS 202): the last `rounds` rounds of Keccak-f, by default all of them. */
export function keccakP(state: readonly bigint[], rounds?: number, width = 1600): KeccakState {
  refuseExtraArguments('keccakP', 3, [...arguments].slice(3));
  if (typeof width !== 'number') throw wrongType('keccakP', 'width', 'a number', width);
  if (!WIDTHS.includes(width)) {
    throw refusal('RANGE', 'keccakP', `width must be one of ${WIDTHS.join(', ')}, got ${width}`);
  }
  const nr = rounds === undefined ? fullRounds(width) : readInteger('keccakP', 'rounds', rounds, 0, 255);
  checkState(state, width);
  const S = KeccakP(toBitString(fromLanes(state, width)), nr);
  return Object.freeze(toLanes(fromBitString(S))) as KeccakState;
}
