// State tuples, and their conversion to and from bytes: FIPS 202, section 3.1.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { spongeError, wrongType } from '../bytes/errors';
import { type BytesLike, checkBytes } from '../bytes/input';
import { checkChoice } from '../bytes/numbers';
import { refuseExtraArguments } from '../bytes/options';
import { type Width, WIDTHS } from './constants';

/** The 25 lanes of a Keccak state, frozen. Lane (x, y) is at index `x + 5y`. */
// prettier-ignore
export type KeccakState = readonly [
  bigint, bigint, bigint, bigint, bigint,
  bigint, bigint, bigint, bigint, bigint,
  bigint, bigint, bigint, bigint, bigint,
  bigint, bigint, bigint, bigint, bigint,
  bigint, bigint, bigint, bigint, bigint,
];

/** The state with every bit clear, at any width. */
// prettier-ignore
export const zeroState: KeccakState = /* @__PURE__ */ Object.freeze([
  0n, 0n, 0n, 0n, 0n,
  0n, 0n, 0n, 0n, 0n,
  0n, 0n, 0n, 0n, 0n,
  0n, 0n, 0n, 0n, 0n,
  0n, 0n, 0n, 0n, 0n,
]);

/** Serializes a state in FIPS 202's bit order: lane after lane, low bit first. */
export function stateToBytes(state: readonly bigint[], width?: number): Bytes {
  refuseExtraArguments('stateToBytes', arguments, 2);
  const bits = checkWidth('stateToBytes', width);
  return serialize(checkState('stateToBytes', state, bits), bits);
}

/** The inverse of {@link stateToBytes}. */
export function stateFromBytes(bytes: BytesLike, width?: number): KeccakState {
  refuseExtraArguments('stateFromBytes', arguments, 2);
  const bits = checkWidth('stateFromBytes', width);
  return deserialize(checkStateBytes('stateFromBytes', bytes, bits), bits);
}

/** Builds a state lane by lane. */
export function makeState(laneAt: (index: number) => bigint): KeccakState {
  const lanes: bigint[] = [];
  for (let index = 0; index < 25; index++) lanes.push(laneAt(index));
  return Object.freeze(lanes) as KeccakState;
}

/** Checks a `width` argument, which defaults to 1600. */
export function checkWidth(caller: string, width: unknown = 1600, choices = WIDTHS): Width {
  return checkChoice(caller, 'width', width, choices);
}

/** Checks a `state` argument, and copies it, so that each lane is read once. */
export function checkState(caller: string, state: unknown, width: Width): KeccakState {
  if (!Array.isArray(state)) throw wrongType(caller, 'state', 'an array of 25 bigints', state);
  if (state.length !== 25)
    throw spongeError('RANGE', caller, `state must have 25 lanes, got ${state.length}`);
  return makeState((index) => {
    const lane: unknown = state[index];
    if (typeof lane !== 'bigint') throw wrongType(caller, `state[${index}]`, 'a bigint', lane);
    if (BigInt.asUintN(width / 25, lane) === lane) return lane;
    const got = lane < 0n ? 'a negative lane' : 'a larger lane';
    throw spongeError('RANGE', caller, `state[${index}] must be from 0 to 2^${width / 25} - 1, got ${got}`);
  });
}

/** Checks a serialized state: its size, and that no bit is set past the width. */
export function checkStateBytes(caller: string, value: unknown, width: Width): Uint8Array {
  const bytes = checkBytes(caller, 'bytes', value);
  const size = Math.ceil(width / 8);
  if (bytes.length !== size) {
    throw spongeError(
      'RANGE',
      caller,
      `bytes must have length ${size} at width ${width}, got ${bytes.length}`,
    );
  }
  if (width % 8 !== 0 && bytes[size - 1] >> (width % 8) !== 0) {
    throw spongeError('RANGE', caller, `bytes must hold ${width} bits, got a set bit past them`);
  }
  return bytes;
}

/** {@link stateToBytes} for a checked state. */
export function serialize(state: KeccakState, width: Width): Bytes {
  const bytes = new ByteArray(Math.ceil(width / 8));
  state.forEach((lane, index) => {
    if (width < 1600) return xorLane(bytes, index, width / 25, Number(lane));
    xorLane(bytes, 2 * index, 32, Number(BigInt.asUintN(32, lane)));
    xorLane(bytes, 2 * index + 1, 32, Number(lane >> 32n));
  });
  return bytes;
}

/** {@link stateFromBytes} for checked bytes. */
export function deserialize(bytes: Uint8Array, width: Width): KeccakState {
  const read = (index: number): bigint => BigInt(readLane(bytes, index, Math.min(width / 25, 32)) >>> 0);
  return makeState(width < 1600 ? read : (index) => read(2 * index) | (read(2 * index + 1) << 32n));
}

/** Reads lane `index` of a serialized state. `laneBits` is a power of two up to 32, so a short lane lies within one byte. */
export function readLane(bytes: Uint8Array, index: number, laneBits: number): number {
  const first = index * laneBits;
  let lane = 0;
  for (let bit = 0; bit < laneBits; bit += 8) lane |= (bytes[(first + bit) >> 3] >> (first & 7)) << bit;
  return lane & (-1 >>> (32 - laneBits));
}

/** XORs `lane`, which fits in `laneBits` bits, into lane `index` of a serialized state. */
export function xorLane(bytes: Uint8Array, index: number, laneBits: number, lane: number): void {
  const first = index * laneBits;
  for (let bit = 0; bit < laneBits; bit += 8) bytes[(first + bit) >> 3] ^= (lane >>> bit) << (first & 7);
}
