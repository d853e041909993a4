import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import {
  type Bytes,
  concat,
  equalBytes,
  type KeccakState,
  pad,
  type Params,
  type Sponge,
  squeeze,
  stateToBytes,
} from '../index';

// The size of the widest Keccak state: sponges that differ do not share this much output by chance.
const COMPARED_BYTES = 200;

/**
 * Equality of byte strings, in constant time.
 *
 * @example
 * BytesEq.equals(sha3_256('a'), sha3_256('a')); // true
 */
export const BytesEq: Eq<Uint8Array> = { equals: (a, b) => equalBytes(a, b) };

/**
 * Concatenation of byte strings.
 *
 * @example
 * concatAll(BytesMonoid)([utf8('a'), utf8('bc')]); // utf8('abc')
 */
export const BytesMonoid: Monoid<Uint8Array> = {
  concat: (a, b) => concat(a, b),
  // A new one each time, since a caller may transfer its buffer away.
  get empty() {
    return concat();
  },
};

/**
 * Equality of states, lane by lane.
 *
 * @example
 * KeccakStateEq.equals(keccakP(zeroState, 0), zeroState); // true
 */
export const KeccakStateEq: Eq<KeccakState> = {
  equals: (a, b) => equalBytes(stateToBytes(a), stateToBytes(b)),
};

/**
 * Whether two sponges have the same parameters, phase, position and next output (200 bytes, or all that is
 * left).
 *
 * @example
 * SpongeEq.equals(pipe(s, absorb('a'), absorb('b')), pipe(s, absorb('ab'))); // true
 */
export const SpongeEq: Eq<Sponge> = {
  equals: (a, b) =>
    equalBytes(nextOutput(a), nextOutput(b)) &&
    a.phase === b.phase &&
    a.position === b.position &&
    sameParams(a.params, b.params),
};

function nextOutput(s: Sponge): Bytes {
  const squeezing = s?.phase === 'squeezing' ? s : pad(s);
  const left = (squeezing.params.outputLength ?? Infinity) - squeezing.position;
  return squeeze(squeezing, Math.min(left, COMPARED_BYTES))[1];
}

function sameParams(a: Params, b: Params): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Params)[]).every((key) => a[key] === b[key]);
}
