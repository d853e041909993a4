// Many digests from one sponge.
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments } from '../errors/options';
import { digestShortChunks, digestShortMessages, type Recipe } from '../kernel/batch-digests';
import { MAX_JOBS } from '../kernel/kernel';
import { isShort } from '../kernel/short-digest';
import { openForBytes } from './absorb';
import { mapChunks } from './chunks';
import { digestLength, fusibleEngine } from './digest';
import { drain, feed, finish } from './draft';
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
  const skipped = recipe ? [] : messages.map((_, index) => index);
  const digests = recipe ? digestShortMessages(recipe, messages, skipped) : new Array<Bytes>(messages.length);
  digestAny(
    'digestMany',
    start,
    size,
    skipped.length,
    (i) => messages[skipped[i]],
    (i, digest) => (digests[skipped[i]] = digest),
  );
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
    if (recipe && isShort(chunkSize + recipe.trailer.length, size))
      return digestShortChunks(recipe, bytes, chunkSize, output);
    digestAny(
      'digestChunks',
      start,
      size,
      bytes.length / chunkSize,
      (i) => sliceOf(bytes, i * chunkSize, chunkSize),
      (i, digest) => output.set(digest, i * size),
    );
  });
}

/** How the kernel can take a short message to its digest in one job, if it can. */
function recipeOf(parts: Live, length: number): Recipe | undefined {
  const start = fusibleEngine(parts);
  if (start === undefined || !isShort(parts.trailer?.size ?? 0, length)) return undefined;
  return { start, trailer: trailerBytes(parts.trailer), suffix: start.shape.suffix, length };
}

/** Digests `count` messages of any length with any kind of sponge, a bounded number at a time. */
function digestAny(
  caller: string,
  start: Live,
  length: number,
  count: number,
  messageAt: (index: number) => Message,
  store: (index: number, digest: Bytes) => void,
): void {
  for (let first = 0; first < count; first += MAX_JOBS) {
    const drafts = Array.from({ length: Math.min(count - first, MAX_JOBS) }, () => draftOf(start));
    together(drafts, (draft, run, index) => feed(caller, draft, batchable(messageAt(first + index)), run));
    together(drafts, finish);
    const digests = together(drafts, (draft, run) => drain(caller, draft, length, run));
    digests.forEach((digest, index) => store(first + index, digest));
    for (const { engine } of drafts) engine.wipe();
  }
}
