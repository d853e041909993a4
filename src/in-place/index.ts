/**
 * For inner loops that cannot afford an array for each call. Each function writes to the view that it is given, at any
 * alignment, and to nothing else. If it throws, it has written nothing.
 *
 * @module keccak-sponge/in-place
 */
import { checkBytes } from '../bytes/input';
import { refuseExtraArguments } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { digestOf } from '../machine/digest';
import { permute, STATE_SIZE } from '../machine/open-state';
import { stepped } from '../machine/parts';
import { checkOutputLeft, finishInto } from '../machine/squeezing';
import { digestLength, openForDigest } from '../sponge/digest';
import { checkRounds } from '../sponge/keccak-p';
import type { Sponge, Squeezing } from '../sponge/types';
import { open, seal } from '../sponge/value';

const OUTPUT_SIZE = "output's length";

/**
 * Keccak-p[1600] on a view of exactly 200 bytes, in FIPS 202's order: lane after lane, low byte first.
 *
 * @param rounds - The last so many rounds, from 0 to 255. The default is 24.
 */
export function permuteInPlace(state: ArrayBufferView, rounds?: number): void {
  refuseExtraArguments('permuteInPlace', arguments, 2);
  const bytes = checkBytes('permuteInPlace', 'state', state);
  if (bytes.length !== STATE_SIZE) {
    throw spongeError('RANGE', 'permuteInPlace', `state must have ${STATE_SIZE} bytes, got ${bytes.length}`);
  }
  permute(bytes, checkRounds('permuteInPlace', rounds, 1600));
}

/** Fills `output` with the next bytes of `s`, which does not change, and returns the sponge that goes on. */
export function squeezeInto(s: Squeezing, output: ArrayBufferView): Squeezing {
  refuseExtraArguments('squeezeInto', arguments, 2);
  const parts = open('squeezeInto', s, 'squeezing');
  const bytes = checkBytes('squeezeInto', 'output', output);
  checkOutputLeft('squeezeInto', parts, bytes.length, OUTPUT_SIZE);
  return seal<'squeezing'>(stepped('squeezeInto', parts, finishInto, bytes));
}

/** Fills `output` with `digest(s, output.byteLength)`. So a fixed output needs a view of just its length. */
export function digestInto(s: Sponge, output: ArrayBufferView): void {
  refuseExtraArguments('digestInto', arguments, 2);
  const parts = openForDigest('digestInto', s);
  const bytes = checkBytes('digestInto', 'output', output);
  digestOf('digestInto', parts, digestLength('digestInto', parts.params, bytes.length, OUTPUT_SIZE), bytes);
}
