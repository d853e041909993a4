import { checkInput, type Input } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { checkInteger } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import * as steps from '../machine/absorbing';
import { stepped, unsupported } from '../machine/parts';
import { absorbed } from '../machine/shortcuts';
import type { Absorbing } from './types';
import { open, openForBytes, seal } from './value';

/**
 * Returns the sponge that has also taken `data`. How a message is cut into calls never matters.
 *
 * @example
 * const s = absorb(absorb(sha3_256.sponge(), 'ab'), 'c');
 * digest(s); // equals sha3_256('abc')
 */
export function absorb(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorb', arguments, 2);
  const parts = openForBytes('absorb', s);
  return seal<'absorbing'>(absorbed('absorb', parts, checkInput('absorb', 'data', data)));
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
  const count = checkInteger('absorbBits', 'bitLength', bitLength, 0, 8 * byteLengthOf(message));
  return seal<'absorbing'>(stepped('absorbBits', parts, steps.absorbBits, [message, count]));
}

/**
 * Absorbs `encodeString(data)`, so that the borders between items count: `'ab', 'c'` differs from `'a', 'bc'`.
 * A TupleHash sponge takes its input in no other way.
 */
export function absorbItem(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('absorbItem', arguments, 2);
  const parts = open('absorbItem', s, 'absorbing');
  const message = checkInput('absorbItem', 'data', data);
  return seal<'absorbing'>(stepped('absorbItem', parts, steps.absorbItem, message));
}
