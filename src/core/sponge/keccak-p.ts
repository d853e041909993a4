// The permutation alone.
import { narrowKernelFor } from '../backend/js/narrow';
import { permuteBytes } from '../backend/one-job';
import { ByteArray, type Bytes } from '../bytes/arrays';
import type { BytesLike } from '../bytes/input';
import { checkInteger } from '../bytes/numbers';
import { refuseExtraArguments } from '../bytes/options';
import { zeroingAfter } from '../bytes/secrets';
import { fullRounds, MAX_ROUNDS, type Width } from '../keccak/constants';
import {
  checkState,
  checkStateBytes,
  checkWidth,
  deserialize,
  type KeccakState,
  serialize,
} from '../keccak/state';

/**
 * Keccak-p (FIPS 202, section 3.3): the last `rounds` rounds of Keccak-f. Bigints are not constant time.
 *
 * @param rounds - From 0 to 255, by default all of Keccak-f's. More than all start at a negative round index.
 * @param width - 25, 50, 100, 200, 400, 800 or 1600, the default.
 */
export function keccakP(state: readonly bigint[], rounds?: number, width?: number): KeccakState {
  refuseExtraArguments('keccakP', arguments, 3);
  const bits = checkWidth('keccakP', width);
  const lanes = checkState('keccakP', state, bits);
  const count = checkRounds('keccakP', rounds, bits);
  return zeroingAfter(serialize(lanes, bits), (bytes) => {
    permuteBytes(bytes, count, narrowKernelFor(bits));
    return deserialize(bytes, bits);
  });
}

/** {@link keccakP} on a serialized state, with no bigints in between. */
export function keccakPBytes(bytes: BytesLike, rounds?: number, width?: number): Bytes {
  refuseExtraArguments('keccakPBytes', arguments, 3);
  const bits = checkWidth('keccakPBytes', width);
  const state = checkStateBytes('keccakPBytes', bytes, bits);
  const count = checkRounds('keccakPBytes', rounds, bits);
  const copy = new ByteArray(state);
  permuteBytes(copy, count, narrowKernelFor(bits));
  return copy;
}

/** Checks a `rounds` argument, which defaults to all the rounds of Keccak-f. */
export function checkRounds(caller: string, rounds: unknown, width: Width): number {
  return rounds === undefined ? fullRounds(width) : checkInteger(caller, 'rounds', rounds, 0, MAX_ROUNDS);
}
