// Many digests from one sponge.
import { checkInputs } from '../bytes/arrays';
import { type Bytes, checkInput, type Input } from '../bytes/input';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments } from '../errors/options';
import { mapChunks } from '../machine/chunks';
import * as batches from '../machine/digest-batch';
import { checkUsable } from '../machine/parts';
import { digestLength } from './digest';
import type { Absorbing } from './types';
import { openForBytes } from './value';

/**
 * `digest(absorb(s, input), length)` for each input, several at a time.
 *
 * @example
 * const tags = digestMany(kmac256.sponge(key, 32), messages);
 */
export function digestMany(s: Absorbing, inputs: readonly Input[], length?: number): Bytes[] {
  refuseExtraArguments('digestMany', arguments, 3);
  const start = openForBytes('digestMany', s);
  const size = digestLength('digestMany', start.params, length);
  const messages = checkInputs('digestMany', inputs);
  checkUsable('digestMany', start);
  return batches.digestEach('digestMany', start, messages, size);
}

/**
 * The joined digests of each `chunkSize` bytes of `data`, with no array for each: one level of a Merkle tree is
 * one call. A partial chunk throws.
 */
export function digestChunks(s: Absorbing, data: Input, chunkSize: number, length?: number): Bytes {
  refuseExtraArguments('digestChunks', arguments, 4);
  const start = openForBytes('digestChunks', s);
  const message = checkInput('digestChunks', 'data', data);
  checkInteger('digestChunks', 'chunkSize', chunkSize, 1, MAX_TOTAL);
  const size = digestLength('digestChunks', start.params, length);
  return mapChunks('digestChunks', 'chunks', message, chunkSize, size, (bytes, output) =>
    batches.digestChunks('digestChunks', start, bytes, chunkSize, size, output),
  );
}
