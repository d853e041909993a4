// The pure functions that move one sponge along. Each checks its arguments, and wraps a changed copy of the state.
// `absorbed` and `squeeze` spell out what `changedCopy` does, since its callback would slow a short hash.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import { checkInput, type Input } from '../bytes/input';
import { checkInteger, checkLength, checkOutputLength, MAX_TOTAL } from '../bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { byteLengthOf } from '../bytes/utf8';
import { paddedCopyOf } from './modes/keccak';
import type { Immutable } from './modes/mode';
import { observer } from './observer';
import { paramsOf } from './params';
import {
  absorbEncoded,
  absorbFirstBits,
  absorbMessage,
  changedCopy,
  isPlainState,
  padMessage,
  SpongeState,
  squeezeOutput,
} from './state';
import { prependTrailer } from './trailer';
import type { Absorbing, Squeezing } from './types';
import { unsupported, unwrap, unwrapForBytes, wrap } from './value';

/**
 * Returns the sponge that has also taken `data`. How a message is cut into calls never matters.
 *
 * @example
 * const s = absorb(absorb(sha3_256.sponge(), 'ab'), 'c');
 * digest(s); // equals sha3_256('abc')
 */
export function absorb(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorb', arguments, 2);
  return absorbed('absorb', unwrapForBytes('absorb', s), data, false);
}

/**
 * Absorbs the first `bitLength` bits of `data`, low bit first (FIPS 202, B.1), and ignores the rest. Any absorb
 * may follow. KT, TupleHash and custom sponges refuse it.
 */
export function absorbBits(s: Absorbing, data: Input, bitLength: number): Absorbing {
  refuseExtraArguments('absorbBits', arguments, 3);
  const state = unwrap('absorbBits', s, 'absorbing');
  if (state.inputUnit !== 'bits') throw unsupported('absorbBits', 'a sponge that takes single bits', state);
  const message = checkInput('absorbBits', 'data', data);
  const count = checkInteger('absorbBits', 'bitLength', bitLength, 0, 8 * byteLengthOf(message));
  return wrap<'absorbing'>(changedCopy(state, (copy) => absorbFirstBits('absorbBits', copy, message, count)));
}

/**
 * Absorbs `encodeString(data)`, so that the borders between items count: `'ab', 'c'` differs from `'a', 'bc'`.
 * A TupleHash sponge takes its input in no other way.
 */
export function absorbItem(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorbItem', arguments, 2);
  return absorbed('absorbItem', unwrap('absorbItem', s, 'absorbing'), data, true);
}

/** Ends the input: absorbs the trailer, the domain suffix and the padding. */
export function pad(s: Absorbing): Squeezing {
  refuseExtraOptions('pad', arguments, 1);
  const state = unwrap('pad', s, 'absorbing');
  if (isPlainState(state) && !state.trailer) {
    // This is the usual case. It gives what `padMessage` would, with one copy fewer.
    const padded = paddedCopyOf(state.mode);
    return wrap<'squeezing'>(new SpongeState(state.params, padded, state.inputUnit, 'squeezing'));
  }
  return wrap<'squeezing'>(changedCopy(state, padMessage));
}

/**
 * Returns the sponge that goes on with the output, and the next `length` bytes. How the output is cut into
 * calls never matters. Going past `params.outputLength` throws.
 *
 * @example
 * const [rest, key] = squeeze(pad(absorb(shake256.sponge(), secret)), 32);
 * const [, nonce] = squeeze(rest, 12);
 */
export function squeeze(s: Squeezing, length: number): readonly [Squeezing, Bytes] {
  refuseExtraArguments('squeeze', arguments, 2);
  const state = unwrap('squeeze', s, 'squeezing');
  const output = new ByteArray(checkOutputLeft('squeeze', state, checkLength('squeeze', length)));
  const copy = state.copy();
  try {
    squeezeOutput(copy, output);
  } catch (error) {
    copy.wipe();
    throw error;
  }
  return [wrap<'squeezing'>(copy), output];
}

/**
 * Returns a sponge that absorbs `data` last, when it is padded: `pad(absorb(withTrailer(s, t), d))` equals
 * `pad(absorb(absorb(s, d), t))`. So of several trailers, the latest is absorbed first.
 */
export function withTrailer(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('withTrailer', arguments, 2);
  const state = unwrapForBytes('withTrailer', s);
  const message = checkInput('withTrailer', 'data', data);
  const trailer = prependTrailer(state.trailer, message);
  const copy = state.copy();
  copy.trailer = trailer;
  observer?.gotTrailer(copy.mode, message);
  return wrap<'absorbing'>(copy);
}

/**
 * Ends an endless output after `length` bytes, so that `digest(s)` and `verify` work. The bytes stay the same:
 * to bind the length to them, absorb it too, as KMAC does.
 */
export function withOutputLength(s: Absorbing, length: number): Absorbing {
  refuseExtraArguments('withOutputLength', arguments, 2);
  const state = unwrap('withOutputLength', s, 'absorbing');
  const { params } = state;
  if (params.outputLength !== undefined) {
    const got = `${params.name} with an outputLength of ${params.outputLength}`;
    throw spongeError('UNSUPPORTED', 'withOutputLength', `s must have an endless output, got ${got}`);
  }
  const outputLength = checkOutputLength('withOutputLength', length);
  const copy = state.copy();
  copy.params = paramsOf({ ...params, outputLength });
  return wrap<'absorbing'>(copy);
}

/** Lets a TupleHash sponge take bare bytes too, for the command line and /js-sha3, which write an item's length themselves. */
export function unframed(caller: string, s: Absorbing): Absorbing {
  const copy = unwrap(caller, s, 'absorbing').copy();
  copy.inputUnit = 'bytes';
  return wrap<'absorbing'>(copy);
}

/** Returns `length` if a padded sponge has that many bytes of output left, and throws otherwise. */
export function checkOutputLeft(
  caller: string,
  state: Immutable<SpongeState>,
  length: number,
  name = 'length',
): number {
  const left = (state.params.outputLength ?? MAX_TOTAL) - state.position;
  if (length <= left) return length;
  throw spongeError(
    'RANGE',
    caller,
    `${name} must be at most the ${left} bytes of output left, got ${length}`,
  );
}

/** The sponge that has taken `data`, or with `isItem` its encode_string. */
function absorbed(caller: string, state: Immutable<SpongeState>, data: unknown, isItem: boolean): Absorbing {
  const message = checkInput(caller, 'data', data);
  const copy = state.copy();
  try {
    if (isItem) absorbEncoded(caller, copy, message);
    else absorbMessage(caller, copy, message);
  } catch (error) {
    copy.wipe();
    throw error;
  }
  return wrap<'absorbing'>(copy);
}
