// The operations that read long input where it is. States, trailers and short input go through the job table.
import { ByteArray, type Bytes, type Message } from '../../bytes/input';
import { sizeOf } from '../../bytes/pieces';
import { EMPTY } from '../../bytes/slices';
import { claim } from '../../errors/recovery';
import { writeWords } from '../generated/js-words';
import type { Batch, Rule, Task } from '../seam';
import { writePieces } from '../staged/digest';
import { withStateAtData } from '../staged/duplex-blocks';
import * as K from '../staged/kernel';
import { readBytes, releaseKernel, writeJob } from '../staged/memory';
import { FIRST_INPUT, fits, hasRoom, windowOf } from '../staged/room';
import { collectJob, stageJob } from '../staged/task';
import { runTasks } from '../staged/task-batch';
import type { State } from '../state';
import type { NativeKernels } from './addon';

/** An addon's kernels, and the job table that they work on. */
export interface Native {
  readonly kernels: NativeKernels;
  readonly kernel: K.Kernel;
  readonly memory: ArrayBuffer;
}

// Shorter input is faster to copy than to pass.
const LONG = 1024;

const isLong = (message: Message): message is Uint8Array =>
  typeof message !== 'string' && message.length >= LONG;

/** Declines tasks of which none has long input. The job table does the part of a long output that is left over. */
export function advance({ kernels, kernel, memory }: Native, tasks: readonly Task[]): boolean {
  if (!tasks.some(({ input }) => isLong(input))) return false;
  const { shape } = tasks[0].state;
  const window = windowOf(kernel);
  const unfinished: Task[] = [];
  for (let first = 0; first < tasks.length;) {
    const inputs: Uint8Array[] = [];
    let end = K.DATA;
    claim(kernel);
    while (first + inputs.length < tasks.length && hasRoom(kernel.slots, window, inputs.length, end)) {
      const task = tasks[first + inputs.length];
      const input = isLong(task.input) ? task.input : EMPTY;
      task.read = input.length;
      end = stageJob(kernel, inputs.length, end, task, window);
      inputs.push(input);
    }
    kernels.runOn(memory, shape.rounds, ...inputs);
    for (let job = 0; job < inputs.length; job++, first++) {
      if (!collectJob(kernel, job, tasks[first])) unfinished.push(tasks[first]);
    }
    releaseKernel(kernel, end);
  }
  runTasks(shape, unfinished);
  return true;
}

/** Takes the long messages, unless the trailer and a digest do not fit one job. */
export function digestEach(
  { kernels, kernel, memory }: Native,
  batch: Batch,
  messages: readonly Message[],
  digests: (Bytes | undefined)[],
): void {
  const { start, trailer, length } = batch;
  const { shape, offset } = start;
  const { rate, rounds, suffix } = shape;
  const [window, trailerSize] = [windowOf(kernel), sizeOf(trailer)];
  if (!fits(trailerSize, length, window)) return;
  const long: number[] = [];
  for (let i = 0; i < messages.length; i++) if (isLong(messages[i]) && digests[i] === undefined) long.push(i);
  const outputs = FIRST_INPUT + trailerSize;
  const fitting = Math.min(K.MAX_JOBS, Math.floor((K.MEMORY_SIZE - outputs) / length));
  const most = fitting - (fitting % kernel.slots);
  for (let first = 0; first < long.length; first += most) {
    const some = long.slice(first, first + most);
    stageStart(kernel, batch);
    for (let job = 0, at = outputs; job < some.length; job++, at += length) {
      writeJob(kernel, job, K.DATA, 0, rate, offset, FIRST_INPUT, trailerSize, suffix, length, at);
    }
    kernels.runOn(memory, rounds, ...some.map((i) => messages[i] as Uint8Array));
    some.forEach((i, job) =>
      readBytes(kernel, outputs + job * length, length, (digests[i] = new ByteArray(length)), 0),
    );
    releaseKernel(kernel, outputs + some.length * length);
  }
}

/** Declines short data, and a trailer that does not fit one job. */
export function digestChunks(
  { kernels, kernel, memory }: Native,
  batch: Batch,
  data: Uint8Array,
  chunkSize: number,
  output: Uint8Array,
): boolean {
  const { shape, offset } = batch.start;
  const trailerSize = sizeOf(batch.trailer);
  if (!isLong(data) || !fits(trailerSize, 0)) return false;
  stageStart(kernel, batch);
  writeJob(kernel, 0, K.DATA, 0, shape.rate, offset, FIRST_INPUT, trailerSize, shape.suffix, 0);
  kernels.runOnChunks(memory, shape.rounds, data, chunkSize, output);
  releaseKernel(kernel, FIRST_INPUT + trailerSize);
  return true;
}

/** It never declines: the job table would call the addon once for each block. */
export function duplexBlocks(
  { kernels, kernel, memory }: Native,
  state: State,
  rule: Rule,
  data: Uint8Array,
): boolean {
  const { rate, rounds, suffix } = state.shape;
  withStateAtData(kernel, state, () => kernels.runOnBlocks(memory, rounds, K.DATA, rate, suffix, rule, data));
  return true;
}

/** Claims the kernel, and writes what all the jobs of a batch share: the start state, and after it the trailer. */
function stageStart(kernel: K.Kernel, { start, trailer }: Batch): void {
  claim(kernel);
  writeWords(kernel.words, K.DATA, start.words);
  writePieces(kernel, FIRST_INPUT, trailer);
}
