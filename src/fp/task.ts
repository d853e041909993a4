import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import { tryCatch } from '#fp-ts';
import { tagOf, wrongType } from '../core/bytes/errors';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import type { Absorbing } from '../index';
import * as stream from '../io/stream/index';
import type { Source, StreamOptions } from '../io/stream/index';

/**
 * Absorbs a stream. A stream can be read only once, so each run of the task calls `open` for a new one.
 *
 * @example
 * const task = pipe(sha3_256.sponge(), absorbStream(() => createReadStream(path)), TaskEither.map(digest()));
 */
export function absorbStream(
  open: () => Source,
  options?: StreamOptions,
): (s: Absorbing) => TaskEither<Error, Absorbing> {
  refuseExtraOptions('absorbStream', arguments, 2);
  if (typeof open !== 'function')
    throw wrongType('absorbStream', 'open', 'a function that opens a source', open);
  const kept = readOptions('absorbStream', options, ['signal', 'onProgress']) as StreamOptions;
  return (s) => tryCatch(() => stream.absorbStream(s, open(), kept), toError);
}

// fp-ts's own `toError` would replace an error of another realm, and so lose its `code`.
function toError(reason: unknown): Error {
  if (reason instanceof Error || ['Error', 'DOMException'].includes(tagOf(reason))) return reason as Error;
  return new Error('absorbStream: stopped by a value that is no Error; see cause', { cause: reason });
}
