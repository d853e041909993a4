// Work on one state, of any length, cut into jobs that fit a kernel's memory.
import { sliceOf } from '../../bytes/slices';
import { claim } from '../../errors/recovery';
import { readWords, writeWords } from '../generated/js-words';
import type { Task } from '../seam';
import { replaceWords } from '../state';
import * as K from './kernel';
import { aligned, readField, releaseKernel, writeJob } from './memory';
import { WINDOW } from './room';
import { singleKernel } from './select';

/** Runs a task to its end. */
export function runTask(task: Task): void {
  const { shape } = task.state;
  const kernel = shape.kernel ?? singleKernel();
  for (let done = false; !done;) {
    claim(kernel);
    const end = stageJob(kernel, 0, K.DATA, task, WINDOW);
    kernel.run(1, shape.rounds);
    done = collectJob(kernel, 0, task);
    releaseKernel(kernel, end);
  }
}

/**
 * Lays out the next `window` bytes of a task as job number `index`: at `at` its state, and after that its input, which
 * its output overlays. Returns the first free address.
 */
export function stageJob(kernel: K.Kernel, index: number, at: number, task: Task, window: number): number {
  const { state, input, output } = task;
  const data = at + K.STATE_SIZE;
  const inputLength = Math.min(input.length - task.read, window);
  writeWords(kernel.words, at, state.words);
  if (inputLength > 0) kernel.bytes.set(sliceOf(input, task.read, inputLength), data);
  task.read += inputLength;
  let suffix = K.NO_PADDING;
  if (task.read === input.length) {
    suffix = task.suffix;
    task.suffix = K.NO_PADDING;
    task.expected = Math.min(output.length - task.written, window);
  }
  writeJob(kernel, index, at, at, state.shape.rate, state.offset, data, inputLength, suffix, task.expected);
  return aligned(data + Math.max(inputLength, task.expected));
}

/** Takes back the results of job number `index`. Returns whether its task is finished. */
export function collectJob(kernel: K.Kernel, index: number, task: Task): boolean {
  const { state, input, output } = task;
  const at = readField(kernel, index, K.STATE);
  replaceWords(state, readWords(kernel.words, at));
  state.offset = readField(kernel, index, K.OFFSET);
  const data = at + K.STATE_SIZE;
  if (task.expected > 0) output.set(kernel.bytes.subarray(data, data + task.expected), task.written);
  task.written += task.expected;
  return task.read === input.length && task.written === output.length;
}
