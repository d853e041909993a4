import { equalBytes } from '../bytes/equal';
import { type Bytes, type BytesLike, checkBytes } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { zeroingAfter } from '../bytes/zero';
import { checkLength, MIN_TAG_LENGTH } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { digestOf } from '../machine/digest';
import type { Params } from '../machine/params';
import type { Parts } from '../machine/parts';
import type { Sponge } from './types';
import { open, wrongPhase } from './value';

/**
 * Pads if need be, and squeezes.
 *
 * @param length - Required if the output has no end. Otherwise it may only repeat `params.outputLength`.
 */
export function digest(s: Sponge, length?: number): Bytes {
  refuseExtraArguments('digest', arguments, 2);
  const parts = openForDigest('digest', s);
  return digestOf('digest', parts, digestLength('digest', parts.params, length));
}

/**
 * Compares `digest(s)` with `tag` in constant time. The sponge fixes the length, which must be 4 or more: a tag
 * of any other length is wrong, so that a forger cannot pick a short one.
 */
export function verify(s: Sponge, tag: BytesLike): boolean {
  refuseExtraOptions('verify', arguments, 2);
  const parts = openForDigest('verify', s);
  const { outputLength } = parts.params;
  if (outputLength === undefined || outputLength < MIN_TAG_LENGTH) {
    const got = outputLength ?? 'an endless output (see withOutputLength)';
    throw spongeError(
      'UNSUPPORTED',
      'verify',
      `s must have an outputLength of ${MIN_TAG_LENGTH} or more, got ${got}`,
    );
  }
  const given = checkBytes('verify', 'tag', tag);
  if (given.length !== outputLength) return false;
  const expected = digestOf('verify', parts, checkLength('verify', outputLength, 'outputLength'));
  const matches = zeroingAfter(expected, () => equalBytes(expected, given));
  // A custom permutation has run since the tag was checked.
  if (given.length !== outputLength) throw vanished('verify');
  return matches;
}

/** Checks the length of a digest, which is argument `name`, and returns the length that applies. */
export function digestLength(
  caller: string,
  { outputLength }: Params,
  length: unknown,
  name = 'length',
): number {
  const checked = checkLength(caller, length === undefined ? outputLength : length, name);
  if (outputLength === undefined || checked === outputLength) return checked;
  throw spongeError(
    'RANGE',
    caller,
    `${name} must be this sponge's outputLength, ${outputLength}, got ${checked}`,
  );
}

/** The parts of a sponge that has its whole output left, or an output with no end. */
export function openForDigest(caller: string, s: unknown): Parts {
  const parts = open(caller, s);
  const { phase, position, params } = parts;
  if (phase === 'duplexing') throw wrongPhase(caller, 's', 'absorbing or squeezing', phase);
  if (phase === 'squeezing' && position > 0 && params.outputLength !== undefined) {
    throw spongeError(
      'PHASE',
      caller,
      `s must have its whole output left, got one that gave ${position} bytes`,
    );
  }
  return parts;
}
