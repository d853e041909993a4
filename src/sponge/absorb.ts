import { checkInput, type Input, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { forEachPiece } from '../bytes/text-pieces';
import { byteLengthOf } from '../bytes/utf8';
import { checkInteger } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { feed, feedBits, feedItem } from './draft';
import type { Absorbing } from './types';
import { abandon, draftOf, type Live, open, seal, stepped, unsupported } from './value';

/**
 * Returns the sponge that has also taken `data`. How a message is cut into calls never matters.
 *
 * @example
 * const s = absorb(absorb(sha3_256.sponge(), 'ab'), 'c');
 * digest(s); // equals sha3_256('abc')
 */
export function absorb(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorb', arguments, 2);
  const draft = draftOf(openForBytes('absorb', s));
  try {
    feed('absorb', draft, checkInput('absorb', 'data', data));
  } catch (error) {
    throw abandon(draft, error);
  }
  return seal<'absorbing'>(draft);
}

/**
 * Absorbs the first `bitLength` bits of `data`, low bit first (FIPS 202, B.1), and ignores the rest. Any absorb
 * may follow. KT, TupleHash and custom sponges refuse it.
 */
export function absorbBits(s: Absorbing, data: Input, bitLength: number): Absorbing {
  refuseExtraArguments('absorbBits', arguments, 3);
  const parts = open('absorbBits', s, 'absorbing');
  if (parts.grain !== 'bits') throw unsupported('absorbBits', 'a sponge that takes single bits', parts);
  const message = checkInput('absorbBits', 'data', data);
  let bitsLeft = checkInteger('absorbBits', 'bitLength', bitLength, 0, 8 * byteLengthOf(message));
  return stepped<'absorbing'>(parts, (draft) => {
    const feedPiece = (piece: Uint8Array): void => {
      const count = Math.min(bitsLeft, 8 * piece.length);
      const whole = Math.floor(count / 8);
      feed('absorbBits', draft, sliceOf(piece, 0, whole));
      if (count % 8 !== 0) feedBits('absorbBits', draft, piece[whole], count % 8);
      bitsLeft -= count;
    };
    if (typeof message === 'string') forEachPiece(message, false, feedPiece);
    else feedPiece(message);
  });
}

/**
 * Absorbs `encodeString(data)`, so that the borders between items count: `'ab', 'c'` differs from `'a', 'bc'`.
 * A TupleHash sponge takes its input in no other way.
 */
export function absorbItem(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorbItem', arguments, 2);
  const parts = open('absorbItem', s, 'absorbing');
  const message = checkInput('absorbItem', 'data', data);
  return stepped<'absorbing'>(parts, (draft) => feedItem('absorbItem', draft, message));
}

/** Absorbs each item as soon as `check` has passed it, with no values in between. */
export function absorbItems(
  caller: string,
  s: Absorbing,
  items: Iterable<unknown>,
  check: (item: unknown, index: number) => Message,
): Absorbing {
  return stepped<'absorbing'>(open(caller, s), (draft) => {
    let index = 0;
    for (const item of items) feedItem(caller, draft, check(item, index++));
  });
}

/** Absorbs checked messages in order, with no values in between. */
export function absorbAll(s: Absorbing, messages: readonly Message[]): Absorbing {
  const draft = draftOf(openForBytes('absorb', s));
  for (const message of messages) feed('absorb', draft, message);
  return seal<'absorbing'>(draft);
}

/** The parts of a sponge that takes unframed bytes. */
export function openForBytes(caller: string, s: unknown, name = 's'): Live {
  const parts = open(caller, s, 'absorbing', name);
  if (parts.grain === 'items') {
    throw unsupported(
      caller,
      'a sponge that takes unframed bytes (for TupleHash, use absorbItem)',
      parts,
      name,
    );
  }
  return parts;
}
