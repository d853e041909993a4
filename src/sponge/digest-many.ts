// Many digests from one sponge.
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments } from '../errors/options';
import { MAX_JOBS } from '../kernel/kernel';
import { digestShortChunks, digestShortMessages, isShort, type Recipe } from '../kernel/short-digests';
import { WINDOW } from '../kernel/task';
import { openForBytes } from './absorb';
import { mapChunks } from './chunks';
import { digestLength } from './digest';
import { drain, feed, finish } from './draft';
import type { PlainEngine } from './plain';
import { batchable, checkInputs, together } from './together';
import { trailerBytes } from './trailer';
import type { Absorbing } from './types';
import { draftOf, type Live } from './value';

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
  const recipe = recipeOf(start, size);
  const digests: Bytes[] = [];
  for (let first = 0; first < messages.length; first += MAX_JOBS) {
    const group = messages.slice(first, first + MAX_JOBS).map(batchable);
    const fits = (message: Message): message is Uint8Array =>
      recipe !== undefined && typeof message !== 'string' && isShort(recipe, message.length);
    const short = recipe ? digestShortMessages(recipe, group.filter(fits)) : [];
    if (short.length === group.length) digests.push(...short);
    else {
      const long = digestAny(
        'digestMany',
        start,
        group.filter((message) => !fits(message)),
        size,
      );
      for (const message of group) digests.push((fits(message) ? short : long).shift() as Bytes);
    }
  }
  return digests;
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
  const recipe = recipeOf(start, size);
  return mapChunks('digestChunks', 'chunks', message, chunkSize, size, (bytes, output) => {
    if (recipe && isShort(recipe, chunkSize)) return digestShortChunks(recipe, bytes, chunkSize, output);
    for (let first = 0, total = bytes.length / chunkSize; first < total; first += MAX_JOBS) {
      const chunks = Array.from({ length: Math.min(total - first, MAX_JOBS) }, (_, index) =>
        sliceOf(bytes, (first + index) * chunkSize, chunkSize),
      );
      digestAny('digestChunks', start, chunks, size).forEach((digest, index) =>
        output.set(digest, (first + index) * size),
      );
    }
  });
}

/** How the kernel can take a short message to its digest in one job, if it can. */
function recipeOf({ engine, bitCount, trailer, position }: Live, length: number): Recipe | undefined {
  const nearLimit = position > MAX_TOTAL - WINDOW;
  if (engine.kind !== 'plain' || bitCount > 0 || (trailer?.size ?? 0) > WINDOW || nearLimit) return undefined;
  const start = engine as PlainEngine;
  return { start, trailer: trailerBytes(trailer), suffix: start.shape.suffix, length };
}

/** Digests for any kind of sponge and any length. */
function digestAny(caller: string, start: Live, messages: readonly Message[], length: number): Bytes[] {
  const drafts = messages.map(() => draftOf(start));
  together(drafts, (draft, run, index) => feed(caller, draft, messages[index], run));
  together(drafts, finish);
  const digests = together(drafts, (draft, run) => drain(caller, draft, length, run));
  for (const { engine } of drafts) engine.wipe();
  return digests;
}
