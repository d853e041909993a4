// Functions that change how a sponge ends or what it takes, and leave its state as it is.
import { checkInput, type Input } from '../bytes/input';
import { checkOutputLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { addTrailer, setGrain, setOutputLength } from '../machine/modifying';
import { stepped } from '../machine/parts';
import type { Absorbing } from './types';
import { open, openForBytes, seal } from './value';

/**
 * Returns a sponge that absorbs `data` last, when it is padded: `pad(absorb(withTrailer(s, t), d))` equals
 * `pad(absorb(absorb(s, d), t))`. So of several trailers, the latest is absorbed first.
 */
export function withTrailer(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('withTrailer', arguments, 2);
  const parts = openForBytes('withTrailer', s);
  return seal<'absorbing'>(
    stepped('withTrailer', parts, addTrailer, checkInput('withTrailer', 'data', data)),
  );
}

/**
 * Ends an endless output after `length` bytes, so that `digest(s)` and `verify` work. The bytes stay the same:
 * to bind the length to them, absorb it too, as KMAC does.
 */
export function withOutputLength(s: Absorbing, length: number): Absorbing {
  refuseExtraArguments('withOutputLength', arguments, 2);
  const parts = open('withOutputLength', s, 'absorbing');
  const { name, outputLength } = parts.params;
  if (outputLength !== undefined) {
    const got = `${name} with an outputLength of ${outputLength}`;
    throw spongeError('UNSUPPORTED', 'withOutputLength', `s must have an endless output, got ${got}`);
  }
  const checked = checkOutputLength('withOutputLength', length);
  return seal<'absorbing'>(stepped('withOutputLength', parts, setOutputLength, checked));
}

/** A TupleHash sponge that takes unframed bytes too, so that an item can be streamed after its length. */
export function unframed(caller: string, s: Absorbing): Absorbing {
  return seal<'absorbing'>(stepped(caller, open(caller, s, 'absorbing'), setGrain, 'bytes'));
}
