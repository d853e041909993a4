import { equalBytes } from '../bytes/equal';
import { type Bytes, type BytesLike, checkBytes, type Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { checkLength, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { digestShort, isShort, sizeBound } from '../kernel/short-digest';
import { WINDOW } from '../kernel/task';
import { drain, feed, finish } from './draft';
import type { PlainEngine } from './plain';
import { linksOf } from './trailer';
import type { Absorbing, Params, Sponge } from './types';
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
  return digestOf('digest', parts, [], digestLength('digest', parts.params, length));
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
  const expected = digestOf('verify', parts, [], checkLength('verify', outputLength, 'outputLength'));
  const matches = equalBytes(expected, given);
  expected.fill(0);
  // A custom permutation has run since the tag was checked.
  if (given.length !== outputLength) throw vanished('verify');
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

/** The digest of `s` after `messages`, with no values in between. The arguments are already checked. */
export function digestAfter(
  caller: string,
  s: Absorbing,
  messages: readonly Message[],
  length: number,
): Bytes {
  return digestOf(caller, open(caller, s), messages, length);
}

/** The engine, if one kernel job can take it from here to a digest. */
export function fusibleEngine({ engine, phase, bitCount, position }: Live): PlainEngine | undefined {
  const isFusible = engine.kind === 'plain' && phase === 'absorbing' && bitCount === 0;
  return isFusible && position <= MAX_TOTAL - WINDOW ? (engine as PlainEngine) : undefined;
}

function digestOf(caller: string, parts: Live, messages: readonly Message[], length: number): Bytes {
  const { trailer } = parts;
  const start = fusibleEngine(parts);
  let size = trailer?.size ?? 0;
  for (const message of messages) size += sizeBound(message);
  if (start && isShort(size, length)) {
    const input = trailer ? [...messages, ...linksOf(trailer)] : messages;
    return digestShort(start.shape, start, input, start.shape.suffix, length);
  }
  const draft = draftOf(parts);
  try {
    for (const message of messages) feed(caller, draft, message);
    if (draft.phase === 'absorbing') finish(draft);
    return drain(caller, draft, length);
  } finally {
    draft.engine.wipe();
  }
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
