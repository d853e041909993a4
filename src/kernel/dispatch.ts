// Each operation of the seam goes first to the backend that is plugged in, if any, and then to the job table.
// They are separate functions, so that a bundle holds just those that it uses.
import { EMPTY } from '../bytes/slices';
import { type Digest, type DigestChunks, type DigestEach, type Operations, type Task, taskOf } from './seam';
import * as stagedDigest from './staged/digest';
import * as stagedBatch from './staged/digest-batch';
import { batchKernel } from './staged/select-batch';
import * as stagedPermute from './staged/permute';
import { runTask } from './staged/task';
import { runTasks } from './staged/task-batch';
import type { ReadonlyState, Shape } from './state';

let plugged: Operations | undefined;

/** Offers all later work on 1600 bits to `operations` first. With none, the job table does it all. */
export function plugIn(operations: Operations | undefined): void {
  plugged = operations;
}

/** How many states of 1600 bits advance at once. */
export function statesAtOnce(): number {
  return plugged?.statesAtOnce ?? batchKernel(Infinity).slots;
}

function pluggedFor(shape: Shape): Operations | undefined {
  return plugged && !shape.kernel ? plugged : undefined;
}

/** Runs a task to its end. */
export function advance(task: Task): void {
  if (!pluggedFor(task.state.shape)?.advance?.([task])) runTask(task);
}

/** The words of `state` once it is padded and permuted. */
export function paddedWords(state: ReadonlyState, suffix: number): number[] {
  if (!plugged) return stagedPermute.paddedWords(state, suffix);
  const copy = { shape: state.shape, words: state.words.slice(), offset: state.offset };
  advance(taskOf(copy, EMPTY, suffix, EMPTY));
  return copy.words;
}

/** Permutes 200 bytes in place, or returns false, and then it is left to {@link digest}. */
export function permuteBytes(state: Uint8Array, rounds: number): boolean {
  return !plugged && stagedPermute.permuteBytes(state, rounds);
}

/** Runs each task to its end. No two share a state. */
export function advanceEach(tasks: readonly Task[]): void {
  for (let rest = tasks; rest.length > 0;) {
    const { shape } = rest[0].state;
    const sharesPermutation = ({ state }: Task): boolean =>
      state.shape.rounds === shape.rounds && state.shape.kernel === shape.kernel;
    const alike = rest.filter(sharesPermutation);
    if (!pluggedFor(shape)?.advance?.(alike)) runTasks(shape, alike);
    rest = rest.filter((task) => !sharesPermutation(task));
  }
}

/** See {@link Digest}. What every backend declines, the caller does as tasks. */
export const digest: Digest = (shape, start, pieces, length, output) =>
  pluggedFor(shape)?.digest?.(shape, start, pieces, length, output) ??
  stagedDigest.digest(shape, start, pieces, length, output);

/** See {@link DigestEach}. */
export const digestEach: DigestEach = (batch, messages, digests) => {
  pluggedFor(batch.start.shape)?.digestEach?.(batch, messages, digests);
  stagedBatch.digestEach(batch, messages, digests);
};

/** See {@link DigestChunks}. */
export const digestChunks: DigestChunks = (batch, data, chunkSize, output) =>
  pluggedFor(batch.start.shape)?.digestChunks?.(batch, data, chunkSize, output) ||
  stagedBatch.digestChunks(batch, data, chunkSize, output);
