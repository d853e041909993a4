// Functions that change how a sponge ends or what it is called, and leave its state as it is.
import { checkInput, type Input } from '../bytes/input';
import { copyOf } from '../bytes/utf8';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import { openForBytes } from './absorb';
import { paramsWith } from './params';
import { trailerOf } from './trailer';
import type { Absorbing } from './types';
import { draftOf, type Grain, open, seal, stepped } from './value';

/**
 * Returns a sponge that absorbs `data` last, when it is padded: `pad(absorb(withTrailer(s, t), d))` equals
 * `pad(absorb(absorb(s, d), t))`. So of several trailers, the latest is absorbed first.
 */
export function withTrailer(s: Absorbing, data: Input): Absorbing {
  refuseExtraOptions('withTrailer', arguments, 2);
  return stepped<'absorbing'>(openForBytes('withTrailer', s), (draft) => {
    draft.trailer = trailerOf(copyOf(checkInput('withTrailer', 'data', data)), draft.trailer);
  });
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
  return stepped<'absorbing'>(parts, (draft) => {
    draft.params = paramsWith(draft.params, name, checkOutputLength('withOutputLength', length));
  });
}

/** Checks the length of a sponge's whole output, which may take many calls to squeeze. */
export function checkOutputLength(caller: string, length: unknown): number {
  return checkInteger(caller, 'length', length, 0, MAX_TOTAL);
}

/** Makes `s` the start of the algorithm `name`: its position is 0, and it takes input of this `grain`. */
export function asAlgorithm(name: string, s: Absorbing, grain: Grain = 'bits'): Absorbing {
  const draft = draftOf(open(name, s));
  draft.params = paramsWith(draft.params, name, draft.params.outputLength);
  draft.position = 0;
  draft.grain = grain;
  return seal<'absorbing'>(draft);
}
