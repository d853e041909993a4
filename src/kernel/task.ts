// Work on one state, of any length, cut into jobs that fit a kernel's memory.
import { sliceOf } from '../bytes/slices';
import { claim } from '../errors/recovery';
import { readWords, writeWords } from './generated/js-words';
import * as K from './kernel';
import { aligned, readBytes, readField, releaseKernel, writeJob } from './memory';
import { singleKernel } from './select';
import { replaceWords, type State } from './state';

/** The most input or output in one job. Several fit in the memory, and it is long enough to hide a call's cost. */
export const WINDOW = 32768;

/** Steps 2 to 4 of a job (see `Kernel`), which change `state` and fill `output`. */
export interface Task {
  readonly state: State;
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  /** Becomes `NO_PADDING` once it is in a job. */
  suffix: number;
  /** How much of the input is in jobs. */
  read: number;
  /** How much of the output has come back. */
  written: number;
  /** Where the state of the running job is. Its input, and then its output, follow. */
  at: number;
  /** How much output the running job makes. */
  expected: number;
}

/** A task that has not started. */
export function taskOf(state: State, input: Uint8Array, suffix: number, output: Uint8Array): Task {
  return { state, input, output, suffix, read: 0, written: 0, at: 0, expected: 0 };
}

/** Runs a task to its end. */
export function runTask(task: Task): void {
  const { shape } = task.state;
  const kernel = shape.kernel ?? singleKernel();
  for (let done = false; !done;) {
    claim(kernel);
    const end = stageJob(kernel, 0, K.DATA, task);
    kernel.run(1, shape.rounds);
    done = collectJob(kernel, 0, task);
    releaseKernel(kernel, end);
  }
}

/** Pads and permutes. As a task, this step of every short hash would take a tenth longer. */
export function runPadding(state: State, suffix: number): void {
  const { shape } = state;
  const kernel = shape.kernel ?? singleKernel();
  const end = K.DATA + K.STATE_SIZE;
  claim(kernel);
  writeWords(kernel.words, K.DATA, state.words);
  writeJob(kernel, 0, K.DATA, K.DATA, shape.rate, state.offset, end, 0, suffix, 0);
  kernel.run(1, shape.rounds);
  replaceWords(state, readWords(kernel.words, K.DATA));
  state.offset = 0;
  releaseKernel(kernel, end);
}

/** Lays out the next part of a task at `at`, as job number `index`. Returns the first free address after it. */
export function stageJob(kernel: K.Kernel, index: number, at: number, task: Task): number {
  const { state, input, output } = task;
  const data = at + K.STATE_SIZE;
  const inputLength = Math.min(input.length - task.read, WINDOW);
  writeWords(kernel.words, at, state.words);
  if (inputLength > 0) kernel.bytes.set(sliceOf(input, task.read, inputLength), data);
  task.read += inputLength;
  task.at = at;
  let suffix = K.NO_PADDING;
  if (task.read === input.length) {
    suffix = task.suffix;
    task.suffix = K.NO_PADDING;
    task.expected = Math.min(output.length - task.written, WINDOW);
  }
  writeJob(kernel, index, at, at, state.shape.rate, state.offset, data, inputLength, suffix, task.expected);
  return aligned(data + Math.max(inputLength, task.expected));
}

/** Takes back the results of job number `index`. Returns whether its task is finished. */
export function collectJob(kernel: K.Kernel, index: number, task: Task): boolean {
  const { state, input, output } = task;
  replaceWords(state, readWords(kernel.words, task.at));
  state.offset = readField(kernel, index, K.OFFSET);
  readBytes(kernel, task.at + K.STATE_SIZE, task.expected, output, task.written);
  task.written += task.expected;
  return task.read === input.length && task.written === output.length;
}
