import { checkInteger, MAX_TOTAL } from '../core/bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions, refuseExtraValues } from '../core/bytes/options';
import { byteLengthOf } from '../core/bytes/utf8';
import * as core from '../index';
import type { Absorbing, Input } from '../index';
import { absorberFor, encode, USE_AN_ARRAY } from '../structured/calls';
import type { Encodable } from '../structured/value';
import { snapshot } from './adapt';

/** What to do to a sponge that is absorbing. A step checks and copies its data when it is made. */
export type Step = (s: Absorbing) => Absorbing;

/**
 * Absorbs `data`.
 *
 * @example
 * pipe(sha3_256.sponge(), absorb('a'), absorb('bc'), digest()); // sha3_256('abc')
 */
export function absorb(data: Input): Step {
  refuseExtraOptions('absorb', arguments, 1);
  const kept = snapshot('absorb', data);
  return (s) => core.absorb(s, kept);
}

/**
 * Absorbs the first `bitLength` bits of `data`, low bit first.
 *
 * @example
 * pipe(sha3_256.sponge(), absorbBits(Uint8Array.of(0b10011), 5), digest());
 */
export function absorbBits(data: Input, bitLength: number): Step {
  refuseExtraArguments('absorbBits', arguments, 2);
  const kept = snapshot('absorbBits', data);
  checkInteger('absorbBits', 'bitLength', bitLength, 0, 8 * byteLengthOf(kept));
  return (s) => core.absorbBits(s, kept, bitLength);
}

/**
 * Absorbs `data` after its length, so that the borders between items count.
 *
 * @example
 * pipe(tuplehash128.sponge(32), absorbItem('user'), absorbItem('alice'), digest());
 */
export function absorbItem(data: Input): Step {
  refuseExtraOptions('absorbItem', arguments, 1);
  const kept = snapshot('absorbItem', data);
  return (s) => core.absorbItem(s, kept);
}

/**
 * Absorbs a record, a list or other plain data, as `keccak-sponge/structured` encodes it.
 *
 * @example
 * pipe(sha3_256.sponge(), absorbValue({ to: 'bob', amount: 10n }), digest());
 */
export function absorbValue<T>(value: Encodable<T>): Step {
  refuseExtraValues('absorbValue', arguments, 1, USE_AN_ARRAY);
  const kept = encode('absorbValue', value);
  return (s) => absorberFor(s)(s, kept);
}

/**
 * Has `pad` absorb `data` first.
 *
 * @example
 * pipe(sha3_256.sponge(), withTrailer('c'), absorb('ab'), digest()); // sha3_256('abc')
 */
export function withTrailer(data: Input): Step {
  refuseExtraOptions('withTrailer', arguments, 1);
  const kept = snapshot('withTrailer', data);
  return (s) => core.withTrailer(s, kept);
}

/**
 * Ends an endless output after `length` bytes.
 *
 * @example
 * pipe(shake128.sponge(), withOutputLength(32), absorb('abc'), digest()); // shake128('abc', 32)
 */
export function withOutputLength(length: number): Step {
  refuseExtraArguments('withOutputLength', arguments, 1);
  checkInteger('withOutputLength', 'length', length, 0, MAX_TOTAL);
  return (s) => core.withOutputLength(s, length);
}
