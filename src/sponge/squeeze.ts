import type { Bytes } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { padded, squeezed } from '../machine/shortcuts';
import { outputFor } from '../machine/squeezing';
import type { Absorbing, Squeezing } from './types';
import { open, seal } from './value';

/** Ends the input: absorbs the trailer, the domain suffix and the padding. */
export function pad(s: Absorbing): Squeezing {
  refuseExtraOptions('pad', arguments, 1);
  return seal<'squeezing'>(padded('pad', open('pad', s, 'absorbing')));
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
  const parts = open('squeeze', s, 'squeezing');
  const output = outputFor('squeeze', parts, checkLength('squeeze', length));
  return [seal<'squeezing'>(squeezed('squeeze', parts, output)), output];
}
