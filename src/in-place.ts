/**
 * For inner loops that cannot afford an array for each call. Each function writes to the view that it is given, at any
 * alignment, and to nothing else. If it throws, it has written nothing.
 *
 * @module keccak-sponge/in-place
 */
import { STATE_SIZE } from './core/backend/kernel';
import { permuteBytes } from './core/backend/one-job';
import { spongeError } from './core/bytes/errors';
import { checkBytes } from './core/bytes/input';
import { refuseExtraArguments } from './core/bytes/options';
import { checkDigestLength, digestOf, padAndSqueeze, unwrapForDigest } from './core/sponge/digest';
import { checkRounds } from './core/sponge/keccak-p';
import { checkOutputLeft } from './core/sponge/operations';
import { changedCopy } from './core/sponge/state';
import type { Sponge, Squeezing } from './core/sponge/types';
import { unwrap, wrap } from './core/sponge/value';

const OUTPUT_SIZE = "output's length";

/**
 * Keccak-p[1600] on a view of exactly 200 bytes, in FIPS 202's order: lane after lane, low byte first.
 *
 * @param rounds - How many of Keccak-f's last rounds to run, from 0 to 255. The default is 24.
 */
export function permuteInPlace(state: ArrayBufferView, rounds?: number): void {
  refuseExtraArguments('permuteInPlace', arguments, 2);
  const bytes = checkBytes('permuteInPlace', 'state', state);
  if (bytes.length !== STATE_SIZE) {
    throw spongeError('RANGE', 'permuteInPlace', `state must have ${STATE_SIZE} bytes, got ${bytes.length}`);
  }
  permuteBytes(bytes, checkRounds('permuteInPlace', rounds, 1600));
}

/** Fills `output` with the next bytes of `s`, which does not change, and returns the sponge that goes on. */
export function squeezeInto(s: Squeezing, output: ArrayBufferView): Squeezing {
  refuseExtraArguments('squeezeInto', arguments, 2);
  const state = unwrap('squeezeInto', s, 'squeezing');
  const bytes = checkBytes('squeezeInto', 'output', output);
  checkOutputLeft('squeezeInto', state, bytes.length, OUTPUT_SIZE);
  return wrap<'squeezing'>(changedCopy(state, (copy) => padAndSqueeze('squeezeInto', copy, bytes)));
}

/** Fills `output` with `digest(s, output.byteLength)`. So a fixed output needs a view of just its length. */
export function digestInto(s: Sponge, output: ArrayBufferView): void {
  refuseExtraArguments('digestInto', arguments, 2);
  const state = unwrapForDigest('digestInto', s);
  const bytes = checkBytes('digestInto', 'output', output);
  digestOf(
    'digestInto',
    state,
    checkDigestLength('digestInto', state.params, bytes.length, OUTPUT_SIZE),
    bytes,
  );
}
