import { equalBytes } from '../bytes/equal';
import { type Bytes, type BytesLike, checkBytes } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { drain, finish } from './draft';
import type { Params, Sponge } from './types';
import { draftOf, type Live, open, wrongPhase } from './value';

// SP 800-185, section 8.4.2: a tag has at least 32 bits.
const MIN_TAG_LENGTH = 4;

/**
 * Pads if need be, and squeezes.
 *
 * @param length - Required if the output has no end. Otherwise it may only repeat `params.outputLength`.
 */
export function digest(s: Sponge, length?: number): Bytes {
  refuseExtraArguments('digest', arguments, 2);
  const parts = openForDigest('digest', s);
  return digestOfDraft('digest', draftOf(parts), digestLength('digest', parts.params, length));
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
  const expected = digestOfDraft(
    'verify',
    draftOf(parts),
    checkLength('verify', outputLength, 'outputLength'),
  );
  const matches = equalBytes(expected, given);
  expected.fill(0);
  return matches;
}

/** Checks the `length` argument of a digest, and returns the length that applies. */
export function digestLength(caller: string, { outputLength }: Params, length: unknown): number {
  const checked = checkLength(caller, length === undefined ? outputLength : length);
  if (outputLength === undefined || checked === outputLength) return checked;
  throw spongeError(
    'RANGE',
    caller,
    `length must be this sponge's outputLength, ${outputLength}, got ${checked}`,
  );
}

/** Takes the digest of a draft, and wipes it, since no value will hold it. */
export function digestOfDraft(caller: string, draft: Live, length: number): Bytes {
  if (draft.phase === 'absorbing') finish(draft);
  const output = drain(caller, draft, length);
  draft.engine.wipe();
  return output;
}

function openForDigest(caller: string, s: unknown): Live {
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
