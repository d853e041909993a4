import type { Bytes } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { drain, finish } from './draft';
import type { Absorbing, Squeezing } from './types';
import { abandon, draftOf, open, seal } from './value';

/** Ends the input: absorbs the trailer, the domain suffix and the padding. */
export function pad(s: Absorbing): Squeezing {
  refuseExtraOptions('pad', arguments, 1);
  const draft = draftOf(open('pad', s, 'absorbing'));
  try {
    finish(draft);
  } catch (error) {
    throw abandon(draft, error);
  }
  return seal<'squeezing'>(draft);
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
  const draft = draftOf(open('squeeze', s, 'squeezing'));
  try {
    const output = drain('squeeze', draft, checkLength('squeeze', length));
    return [seal<'squeezing'>(draft), output];
  } catch (error) {
    throw abandon(draft, error);
  }
}
