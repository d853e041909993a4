// From a sponge to its whole output.
import { tryDigestInOneJob } from '../backend/one-job';
import { ByteArray, type Bytes } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import { type BytesLike, checkBytes } from '../bytes/input';
import { checkLength, MIN_TAG_LENGTH } from '../bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { equalBytes, zeroingAfter } from '../bytes/secrets';
import { inputChanged } from '../bytes/sizes';
import type { Immutable } from './modes/mode';
import { checkOutputLeft } from './operations';
import type { Params } from './params';
import { changedCopy, isPlainState, padMessage, type SpongeState, squeezeOutput } from './state';
import { trailerPieces } from './trailer';
import type { Sponge } from './types';
import { unwrap, wrongPhase } from './value';

/**
 * Pads if need be, and squeezes.
 *
 * @param length - Required if the output has no end. Otherwise it may only repeat `params.outputLength`.
 */
export function digest(s: Sponge, length?: number): Bytes {
  refuseExtraArguments('digest', arguments, 2);
  const state = unwrapForDigest('digest', s);
  return digestOf('digest', state, checkDigestLength('digest', state.params, length));
}

/**
 * Compares `digest(s)` with `tag` in constant time. The sponge fixes the length, which must be 4 or more: a tag
 * of any other length is wrong, so that a forger cannot pick a short one.
 */
export function verify(s: Sponge, tag: BytesLike): boolean {
  refuseExtraOptions('verify', arguments, 2);
  const state = unwrapForDigest('verify', s);
  const outputLength = requireOutputLength('verify', state.params, MIN_TAG_LENGTH);
  const given = checkBytes('verify', 'tag', tag);
  if (given.length !== outputLength) return false;
  const expected = digestOf('verify', state, checkLength('verify', outputLength, 'outputLength'));
  const matches = zeroingAfter(expected, () => equalBytes(expected, given));
  // A custom permutation may have resized the tag since it was checked.
  if (given.length !== outputLength) throw inputChanged('verify');
  return matches;
}

/** The next `length` bytes of a sponge's output, in `output` or else in a new array. The sponge does not change. */
export function digestOf(
  caller: string,
  state: Immutable<SpongeState>,
  length: number,
  output?: Uint8Array,
): Bytes {
  const inOneJob =
    isPlainState(state) && tryDigestInOneJob(state.mode, trailerPieces(state.trailer), length, output);
  if (inOneJob) return inOneJob;
  const bytes = output ?? new ByteArray(length);
  changedCopy(state, (copy) => padAndSqueeze(caller, copy, bytes)).wipe();
  return bytes as Bytes;
}

/** Pads if need be, and fills `output`, which may be the user's own array. That is unchanged if this throws. */
export function padAndSqueeze(caller: string, state: SpongeState, output: Uint8Array): void {
  const { length } = output;
  if (state.phase === 'absorbing') padMessage(state);
  checkOutputLeft(caller, state, length);
  if (state.mode.kind !== 'custom') return squeezeOutput(state, output);
  // A custom permutation may throw halfway, or resize the output.
  zeroingAfter(new ByteArray(length), (temporary) => {
    squeezeOutput(state, temporary);
    if (output.length !== length) throw inputChanged(caller);
    output.set(temporary);
  });
}

/** Returns the `outputLength` of the argument `s`, which must have one of `min` or more. */
export function requireOutputLength(caller: string, { outputLength }: Params, min: number): number {
  if (outputLength !== undefined && outputLength >= min) return outputLength;
  const got = outputLength ?? 'an endless output (see withOutputLength)';
  throw spongeError('UNSUPPORTED', caller, `s must have an outputLength of ${min} or more, got ${got}`);
}

/** Checks the argument `name`, which is the length of a digest, and returns the length that applies. */
export function checkDigestLength(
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

/** `unwrap`, for a sponge that must have its whole output left, unless that output has no end. */
export function unwrapForDigest(caller: string, s: unknown): Immutable<SpongeState> {
  const state = unwrap(caller, s);
  const { phase, position, params } = state;
  if (phase === 'duplexing') throw wrongPhase(caller, 's', 'absorbing or squeezing', phase);
  if (phase === 'squeezing' && position > 0 && params.outputLength !== undefined) {
    throw spongeError(
      'PHASE',
      caller,
      `s must have its whole output left, got one that gave ${position} bytes`,
    );
  }
  return state;
}
