// Many digests from one sponge.
import { type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { sliceOf } from '../bytes/slices';
import { zero } from '../bytes/zero';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments } from '../errors/options';
import { digestShortChunks, digestShortMessages, type Recipe } from '../kernel/batch-digests';
import { MAX_JOBS } from '../kernel/kernel';
import { isShort } from '../kernel/short-digest';
import { openForBytes } from './absorb';
import { mapChunks } from './chunks';
import { digestLength, fusibleEngine } from './digest';
import { drain, finish } from './draft';
import { checkInputs, feedTogether, keepingFrom, together } from './together';
import { joinedCopyOf } from './trailer';
import type { Absorbing } from './types';
import { checkUsable, draftOf, type Live } from './value';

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
  const recipe = recipeOf(start, size);
  const skipped = recipe ? [] : messages.map((_, index) => index);
  const digests = recipe ? digestShortMessages(recipe, messages, skipped) : new Array<Bytes>(messages.length);
  if (recipe) zero(recipe.trailer);
  keepingFrom('digestMany', [start], messages, () =>
    digestAny(
      'digestMany',
      start,
      size,
      skipped.length,
      (i) => messages[skipped[i]],
      (i, digest) => (digests[skipped[i]] = digest),
    ),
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
  return mapChunks('digestChunks', 'chunks', message, chunkSize, size, (bytes, output) => {
    const recipe = recipeOf(start, size, chunkSize);
    if (recipe) {
      digestShortChunks(recipe, bytes, chunkSize, output);
      return zero(recipe.trailer);
    }
    const { length: total } = bytes;
    digestAny(
      'digestChunks',
      start,
      size,
      total / chunkSize,
      (i) => {
        // A custom permutation has run since the last chunk.
        if (bytes.length !== total) throw vanished('digestChunks');
        return sliceOf(bytes, i * chunkSize, chunkSize);
      },
      (i, digest) => {
        output.set(digest, i * size);
        zero(digest);
      },
    );
  });
}

/** How the kernel can take `size` bytes to their digest in one job, if it can. The caller zeroes its trailer. */
function recipeOf(parts: Live, length: number, size = 0): Recipe | undefined {
  const start = fusibleEngine(parts);
  if (start === undefined || !isShort(size + (parts.trailer?.size ?? 0), length)) return undefined;
  return { start, trailer: joinedCopyOf(parts.trailer), suffix: start.shape.suffix, length };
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
    const messages = Array.from({ length: Math.min(count - first, MAX_JOBS) }, (_, i) =>
      messageAt(first + i),
    );
    checkUsable(caller, start);
    const drafts = messages.map(() => draftOf(start));
    try {
      keepingFrom(caller, [start], messages, () => feedTogether(caller, drafts, messages));
      together(drafts, finish);
      const digests = together(drafts, (draft, run) => drain(caller, draft, length, run));
      digests.forEach((digest, index) => store(first + index, digest));
    } finally {
      for (const { engine } of drafts) engine.wipe();
    }
  }
}
