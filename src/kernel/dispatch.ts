// Each operation of the seam goes first to the backend that is plugged in, if any, and then to the job table.
// They are separate functions, so that a bundle holds just those that it uses.
import { pluggedIn, SHORT_WORK } from './plug';
import type { Digest, DigestChunks, DigestEach, Operations, Rule, Task } from './seam';
import * as stagedDigest from './staged/digest';
import * as stagedBatch from './staged/digest-batch';
import * as stagedDuplex from './staged/duplex-blocks';
import { batchKernel } from './staged/select-batch';
import { runTask } from './staged/task';
import { runTasks } from './staged/task-batch';
import type { Shape, State } from './state';

// A lone permutation is too short to gain from any operation, and goes straight to the job table.
export { paddedWords, permuteBytes, permuteWords } from './staged/permute';

/** How many states of 1600 bits advance at once. */
export function statesAtOnce(): number {
  return pluggedIn()?.statesAtOnce ?? batchKernel(Infinity).slots;
}

function pluggedFor(shape: Shape, size?: number): Operations | undefined {
  return shape.kernel ? undefined : pluggedIn(size);
}

/** Runs a task to its end. */
export function advance(task: Task): void {
  if (!pluggedFor(task.state.shape, task.input.length + task.output.length)?.advance?.([task])) runTask(task);
}

/** Runs each task to its end. No two share a state. */
export function advanceEach(tasks: readonly Task[]): void {
  for (let rest = tasks; rest.length > 0;) {
    const { shape } = rest[0].state;
    const sharesPermutation = ({ state }: Task): boolean =>
      state.shape.rounds === shape.rounds && state.shape.kernel === shape.kernel;
    const alike = rest.filter(sharesPermutation);
    // A lone task is no batch, and so no reason to load the addon.
    if (alike.length === 1) advance(alike[0]);
    else if (!pluggedFor(shape)?.advance?.(alike)) runTasks(shape, alike);
    rest = rest.filter((task) => !sharesPermutation(task));
  }
}

/** See {@link Digest}. What every backend declines, the caller does as tasks. */
export const digest: Digest = (shape, start, pieces, length, output) =>
  pluggedFor(shape, SHORT_WORK)?.digest?.(shape, start, pieces, length, output) ??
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

/** See `DuplexBlocks`. */
export function duplexBlocks(state: State, rule: Rule, data: Uint8Array): void {
  if (!pluggedIn(data.length)?.duplexBlocks?.(state, rule, data))
    stagedDuplex.duplexBlocks(state, rule, data);
}
