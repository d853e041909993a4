// The five step mappings of FIPS 202, section 3.2. They are for study and tests: bigints are slow, and not
// constant time.
import { checkInteger, MAX_TOTAL } from '../bytes/numbers';
import { refuseExtraArguments } from '../bytes/options';
import { piSource, rotationOffsets, roundConstantHalves } from './constants';
import { checkState, checkWidth, type KeccakState, makeState } from './state';

/** θ: adds to each bit the parities of two neighbouring columns. */
export function theta(state: readonly bigint[], width?: number): KeccakState {
  refuseExtraArguments('theta', arguments, 2);
  const [a, laneBits] = checkStep('theta', state, width);
  const parity = [0, 1, 2, 3, 4].map((x) => a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20]);
  return makeState((i) => a[i] ^ parity[(i + 4) % 5] ^ rotate(parity[(i + 1) % 5], 1, laneBits));
}

/** ρ: rotates each lane by an offset of its own. */
export function rho(state: readonly bigint[], width?: number): KeccakState {
  refuseExtraArguments('rho', arguments, 2);
  const [a, laneBits] = checkStep('rho', state, width);
  const offsets = rotationOffsets();
  return makeState((i) => rotate(a[i], offsets[i] % laneBits, laneBits));
}

/** π: moves each lane to another place. */
export function pi(state: readonly bigint[], width?: number): KeccakState {
  refuseExtraArguments('pi', arguments, 2);
  const [a] = checkStep('pi', state, width);
  return makeState((i) => a[piSource(i % 5, Math.floor(i / 5))]);
}

/** χ: adds to each bit a non-linear function of the next two in its row. */
export function chi(state: readonly bigint[], width?: number): KeccakState {
  refuseExtraArguments('chi', arguments, 2);
  const [a] = checkStep('chi', state, width);
  const along = (i: number, steps: number): bigint => a[i - (i % 5) + ((i + steps) % 5)];
  return makeState((i) => a[i] ^ (~along(i, 1) & along(i, 2)));
}

/** ι: adds a round's constant to lane (0, 0). `roundIndex` may be negative, as in FIPS 202, section 3.3. */
export function iota(state: readonly bigint[], roundIndex: number, width?: number): KeccakState {
  refuseExtraArguments('iota', arguments, 3);
  const [a, laneBits] = checkStep('iota', state, width);
  const [low, high] = roundConstantHalves(
    checkInteger('iota', 'roundIndex', roundIndex, -MAX_TOTAL, MAX_TOTAL),
  );
  const constant = BigInt.asUintN(laneBits, BigInt(low >>> 0) | (BigInt(high) << 32n));
  return makeState((i) => (i === 0 ? a[i] ^ constant : a[i]));
}

function checkStep(caller: string, state: unknown, width: unknown): readonly [KeccakState, number] {
  const bits = checkWidth(caller, width);
  return [checkState(caller, state, bits), bits / 25];
}

function rotate(lane: bigint, by: number, laneBits: number): bigint {
  return BigInt.asUintN(laneBits, lane << BigInt(by)) | (lane >> BigInt(laneBits - by));
}
