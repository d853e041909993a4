import type { Either } from 'fp-ts/lib/Either.js';
import { left, right } from '#fp-ts';
import { wrongType } from '../core/bytes/errors';
import { refuseExtraOptions } from '../core/bytes/options';
import * as core from '../index';
import type { Bytes, BytesLike, Phase, Phases, SpongeError } from '../index';

/**
 * Runs `action`, and returns an error of this library as a `Left`. Any other error is a bug, and is thrown
 * on.
 *
 * @example
 * attempt(() => shake128(data, request.length)); // a Left if that length is negative
 */
export function attempt<A>(action: () => A): Either<SpongeError, A> {
  refuseExtraOptions('attempt', arguments, 1);
  if (typeof action !== 'function') throw wrongType('attempt', 'action', 'a function', action);
  try {
    return right(action());
  } catch (error) {
    if (core.isSpongeError(error)) return left(error);
    throw error;
  }
}

/**
 * Reads hex of either case, with or without `0x`.
 *
 * @example
 * pipe(fromHex(header), Either.exists((tag) => pipe(keyed, absorb(body), verify(tag))));
 */
export function fromHex(text: string): Either<SpongeError, Bytes> {
  refuseExtraOptions('fromHex', arguments, 1);
  return attempt(() => core.fromHex(text));
}

/**
 * Reads base64 in either alphabet, padded or not.
 *
 * @example
 * fromBase64('AQI='); // right(Uint8Array.of(1, 2))
 */
export function fromBase64(text: string): Either<SpongeError, Bytes> {
  refuseExtraOptions('fromBase64', arguments, 1);
  return attempt(() => core.fromBase64(text));
}

/**
 * Restores what `exportState` saved. Damaged bytes, or a value in another phase, give a `Left`.
 *
 * @example
 * pipe(fromBase64(checkpoint), Either.chain(importState('absorbing')), Either.map(absorb(part)));
 */
export function importState<P extends Phase>(phase: P): (bytes: BytesLike) => Either<SpongeError, Phases[P]> {
  refuseExtraOptions('importState', arguments, 1);
  if (!['absorbing', 'squeezing', 'duplexing'].includes(phase)) {
    throw wrongType('importState', 'phase', "'absorbing', 'squeezing' or 'duplexing'", phase);
  }
  return (bytes) => attempt(() => core.importState(bytes, phase));
}
