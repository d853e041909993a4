import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { EMPTY } from '../core/bytes/arrays';
import { spongeFingerprint } from '../core/sponge/equality';
import { unwrap } from '../core/sponge/value';
import { concat, equalBytes, type KeccakState, type Sponge, stateToBytes } from '../index';

/**
 * Equality of byte strings, in constant time.
 *
 * @example
 * BytesEq.equals(sha3_256('a'), sha3_256('a')); // true
 */
export const BytesEq: Eq<Uint8Array> = { equals: (a, b) => equalBytes(a, b) };

/**
 * Concatenation of byte strings. For a long list, `concat(parts)` is far faster.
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
 * Whether two sponges have the same parameters, phase, position and state, as in deep equality.
 *
 * @example
 * SpongeEq.equals(pipe(s, absorb('a'), absorb('b')), pipe(s, absorb('ab'))); // true
 */
export const SpongeEq: Eq<Sponge> = {
  equals: (a, b) => fingerprint(a, 'a') === fingerprint(b, 'b'),
};

function fingerprint(s: Sponge, name: string): string {
  return spongeFingerprint(unwrap('SpongeEq', s, undefined, name), EMPTY);
}
