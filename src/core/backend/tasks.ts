// Work of any length on states that the caller keeps. It is cut into jobs that fit a kernel's memory.
import { subarrayOf } from '../bytes/arrays';
import { claim } from '../bytes/recovery';
import { batchKernel, countWork, singleKernel } from './active';
import {
  aligned,
  hasCapacity,
  readField,
  takeState,
  readsUncopied,
  releaseKernel,
  writeJob,
  writeState,
} from './job-table';
import * as K from './kernel';
import { replaceWords, type WordState } from './word-state';

/** Absorb `input` into `state`, pad with `suffix` unless that is `NO_PADDING`, and fill `output`. Any part may be empty. */
export interface Task {
  readonly state: WordState;
  readonly input: Uint8Array;
  /** It becomes `NO_PADDING` once a job has padded. */
  suffix: number;
  readonly output: Uint8Array;
  /** How many bytes of the input are absorbed so far. */
  read: number;
  /** How many bytes of the output are filled so far. */
  written: number;
}

/** A task that has not started. */
export function createTask(state: WordState, input: Uint8Array, suffix: number, output: Uint8Array): Task {
  return { state, input, suffix, output, read: 0, written: 0 };
}

/** Runs a task to its end. */
export function runTask(task: Task): void {
  runToEnd([task], singleKernel);
}

/** Runs each task to its end, several at once if the kernel can. No two may share a state. */
export function runTasks(tasks: readonly Task[]): void {
  for (let rest = tasks; rest.length > 0;) {
    // The jobs of one run must have the same permutation.
    const { rounds, narrowKernel } = rest[0].state;
    const isAlike = ({ state }: Task): boolean =>
      state.rounds === rounds && state.narrowKernel === narrowKernel;
    runToEnd(rest.filter(isAlike), batchKernel);
    rest = rest.filter((task) => !isAlike(task));
  }
}

/** Fills the job table from `waiting` and runs it, again and again, until the list is empty. */
function runToEnd(waiting: Task[], kernelFor: (state: WordState, count: number) => K.Kernel): void {
  const { state, input, output } = waiting[0];
  countWork(input.length + output.length);
  while (waiting.length > 0) {
    const kernel = kernelFor(state, waiting.length);
    const running: Task[] = [];
    const uncopied: Uint8Array[] = [];
    let end = K.DATA;
    claim(kernel);
    while (waiting.length > 0 && hasCapacity(kernel, running.length, end)) {
      const task = waiting.pop() as Task;
      if (task.read === 0 && readsUncopied(kernel, task.input)) {
        uncopied[running.length] = task.input;
        task.read = task.input.length;
      }
      end = writeNextJob(kernel, running.length, end, task);
      running.push(task);
    }
    kernel.run(running.length, state.rounds, uncopied);
    for (let index = 0; index < running.length; index++) {
      if (!readResults(kernel, index, running[index])) waiting.push(running[index]);
    }
    releaseKernel(kernel, end);
  }
}

/**
 * Writes as much of a task as one job holds. Its state goes at the address `at`, followed by its input, which its output
 * overwrites. Returns the first free address.
 */
function writeNextJob(kernel: K.Kernel, index: number, at: number, task: Task): number {
  const { state, input } = task;
  const data = at + K.STATE_SIZE;
  const inputLength = Math.min(input.length - task.read, kernel.jobCapacity);
  writeState(kernel, at, state.words);
  if (inputLength > 0) kernel.bytes.set(subarrayOf(input, task.read, inputLength), data);
  task.read += inputLength;
  const isAllRead = task.read === input.length;
  const outputLength = nextOutputLength(kernel, task);
  writeJob(kernel, index, {
    state: at,
    rate: state.rate,
    offset: state.offset,
    input: data,
    inputLength,
    suffix: isAllRead ? task.suffix : K.NO_PADDING,
    output: data,
    outputLength,
    save: at,
  });
  if (isAllRead) task.suffix = K.NO_PADDING;
  return aligned(data + Math.max(inputLength, outputLength));
}

/** Copies the state and the output of job number `index` back into its task. Returns whether the task is done. */
function readResults(kernel: K.Kernel, index: number, task: Task): boolean {
  const { state, input, output } = task;
  const at = readField(kernel, index, K.SAVE);
  replaceWords(state, takeState(kernel, at));
  state.offset = readField(kernel, index, K.OFFSET);
  const data = at + K.STATE_SIZE;
  const length = nextOutputLength(kernel, task);
  if (length > 0) output.set(kernel.bytes.subarray(data, data + length), task.written);
  task.written += length;
  return task.read === input.length && task.written === output.length;
}

/** How much output the current job of a task makes. There is none until all the input is absorbed. */
function nextOutputLength({ jobCapacity }: K.Kernel, { input, read, output, written }: Task): number {
  return read === input.length ? Math.min(output.length - written, jobCapacity) : 0;
}
