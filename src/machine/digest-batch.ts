// Many digests from one sponge: by one operation of the kernel as far as a backend takes it, and the rest on drafts.
import type { Bytes, Message } from '../bytes/input';
import { vanished } from '../bytes/sizes';
import { sliceOf } from '../bytes/slices';
import { zero } from '../bytes/zero';
import * as kernel from '../kernel/dispatch';
import type { Batch } from '../kernel/seam';
import { absorbEach, keepingFrom, MOST_WAITING, padEach, squeezeEach, usingDrafts, wipeEach } from './batch';
import { checkUsable, fusibleState, type Parts } from './parts';
import { linksOf } from './trailer';

/** The digest of `start` after each message. */
export function digestEach(
  caller: string,
  start: Parts,
  messages: readonly Message[],
  length: number,
): Bytes[] {
  const digests = new Array<Bytes>(messages.length);
  const batch = batchOf(start, length);
  if (batch) kernel.digestEach(batch, messages, digests);
  const left: number[] = [];
  for (let i = 0; i < digests.length; i++) if (digests[i] === undefined) left.push(i);
  const messageAt = (i: number): Message => messages[left[i]];
  keepingFrom(caller, [start], messages, () =>
    digestOnDrafts(caller, start, length, left.length, messageAt, (i, bytes) => (digests[left[i]] = bytes)),
  );
  return digests;
}

/** Fills `output` with the digest of `start` after each of the whole chunks that make up `data`. */
export function digestChunks(
  caller: string,
  start: Parts,
  data: Uint8Array,
  chunkSize: number,
  length: number,
  output: Uint8Array,
): void {
  const batch = batchOf(start, length);
  if (batch && kernel.digestChunks(batch, data, chunkSize, output)) return;
  const { length: total } = data;
  const chunkAt = (i: number): Uint8Array => {
    // A custom permutation may have run since the last chunk.
    if (data.length !== total) throw vanished(caller);
    return sliceOf(data, i * chunkSize, chunkSize);
  };
  digestOnDrafts(caller, start, length, total / chunkSize, chunkAt, (i, bytes) => {
    output.set(bytes, i * length);
    zero(bytes);
  });
}

function batchOf(parts: Parts, length: number): Batch | undefined {
  const start = fusibleState(parts);
  return start && { start, trailer: linksOf(parts.trailer), length };
}

/** Digests `count` messages of any length with any kind of sponge, a bounded number at a time. */
function digestOnDrafts(
  caller: string,
  start: Parts,
  length: number,
  count: number,
  messageAt: (index: number) => Message,
  store: (index: number, digest: Bytes) => void,
): void {
  for (let first = 0; first < count; first += MOST_WAITING) {
    const some = { length: Math.min(count - first, MOST_WAITING) };
    const messages = Array.from(some, (_, i) => messageAt(first + i));
    checkUsable(caller, start);
    usingDrafts(caller, new Array<Parts>(some.length).fill(start), (drafts) => {
      absorbEach(caller, drafts, messages);
      padEach(caller, drafts);
      squeezeEach(caller, drafts, length).forEach((digest, i) => store(first + i, digest));
      wipeEach(drafts);
    });
  }
}
