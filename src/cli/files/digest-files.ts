// The one way to hash files, for `hash`, `check` and `dgst`. The main thread and any workers take batches from a queue.
// What a batch leaves, such as a pipe or a file that cannot be read, is streamed when its turn to be reported comes.
import { fstatSync } from 'node:fs';
import { nextTurn } from '#next-turn';
import { filesThatFit } from '../../io/threads/limits';
import { checkThreads, findWorker } from '../../io/threads/pool';
import { Status } from '../failure';
import { isTerminal, statsIfAny } from '../io/descriptors';
import { escapeForPeople, STDIN } from '../io/names';
import { type Output, warn } from '../io/output';
import { hideProgress, trackProgress } from '../io/progress';
import type { Digest } from '../recipe';
import { type Batch, digestBatch, MOST_OPEN, type Result } from './batch';
import { IS_OUTPUT, type Job, type Outcome, SKIPPED } from './job';
import { Queue, type Task } from './queue';

/** Where the results go, and what a run may use. */
export interface RunOptions {
  readonly output: Output;
  /** The default is the number of cores. */
  readonly threads?: number;
  /** Whether the file behind `output` is left out, should it be among the jobs. */
  readonly skipsOutput?: boolean;
}

/** The options of a run, and how its results are written. */
export interface WriteOptions extends RunOptions {
  readonly write: (name: string, digest: Digest) => void;
  /** What to do about a folder among the files. */
  readonly folderAdvice: string;
}

// A worker also holds some descriptors of its own.
const DESCRIPTORS_OF_A_THREAD = MOST_OPEN + 8;
const LONGEST_WAIT_MS = 100;

/** Writes each file's digest. A file that cannot be read fails the run, but does not end it. */
export async function writeDigests(jobs: Iterable<Job>, options: WriteOptions): Promise<Status> {
  let status: Status = Status.ok;
  await digestFiles(jobs, options, ({ name }, outcome) => {
    if ('digest' in outcome) return options.write(name, outcome.digest);
    const { problem, code } = outcome;
    if (code === IS_OUTPUT) return;
    options.output.flush();
    warn(`${escapeForPeople(name)}: ${problem}${code === 'EISDIR' ? `; ${options.folderAdvice}` : ''}`);
    if (code !== SKIPPED) status = Status.failed;
  });
  return status;
}

/** Hashes the files in bounded memory, and hands `report` their outcomes in order. It waits for a promise from `report`. */
export async function digestFiles<J extends Job>(
  jobs: Iterable<J>,
  { output, threads: wanted, skipsOutput }: RunOptions,
  report: (job: J, outcome: Outcome) => Promise<void> | void,
): Promise<void> {
  const fitting = Math.max(1, Math.floor(filesThatFit() / DESCRIPTORS_OF_A_THREAD));
  const threads = Math.min(checkThreads('keccak-sponge', wanted), fitting);
  const outputFd = skipsOutput && fstatSync(output.fd).isFile() ? output.fd : undefined;
  const bytesDone = new BigInt64Array(new SharedArrayBuffer(8));
  const [queue, show] = [new Queue(jobs, threads - 1), trackProgress()];
  let filesDone = 0;
  // The bar's total also needs the bytes of the files that no batch has looked at. A pipe makes them `NaN`.
  let uncountedBytes = 0;
  let onReply = (): void => undefined;

  while (queue.fill()) {
    if (queue.next) await digestHere();
    else if (!queue.tasks[0].isReady) await waitForWorkers();
    await reportReady();
    output.flush();
    if (queue.tasks.length > 0) await showProgress();
  }
  hideProgress();

  function takeBatch(): [Task<J>[], Batch] {
    const isLong = queue.next === 'long';
    const tasks = queue.take();
    // A job of `check` also holds its digest, which would be copied to a worker for nothing.
    const jobs = tasks.map(({ job: { name, recipe, isRegular } }) => ({ name, recipe, isRegular }));
    return [tasks, { jobs, isLong, outputFd, bytesDone }];
  }

  async function digestHere(): Promise<void> {
    const [tasks, batch] = takeBatch();
    const steps = digestBatch(batch);
    for (;;) {
      if (queue.workers > 0) await feedWorkers();
      const step = steps.next();
      if (step.done) return queue.settle(tasks, step.value);
      await showProgress();
    }
  }

  async function feedWorkers(): Promise<void> {
    // The workers' replies are read only when the event loop turns.
    await nextTurn();
    while (queue.next) {
      // A worker gets one long batch at a time, since another thread may be free for the next one sooner.
      const send = findWorker(queue.workers, queue.next === 'long' ? 1 : undefined);
      if (!send) return;
      const [tasks, batch] = takeBatch();
      // If the worker dies, its files have no results, and so they are streamed.
      const sent = send({ batch }).catch(() => ({ results: [] }));
      void sent.then(({ results }) => {
        queue.settle(tasks, results as Result[]);
        onReply();
      });
    }
  }

  /** Waits for the next reply, or until the progress bar is due again. */
  function waitForWorkers(): Promise<void> {
    return new Promise((resolve) => {
      onReply = resolve;
      setTimeout(resolve, LONGEST_WAIT_MS).unref();
    });
  }

  async function reportReady(): Promise<void> {
    let count = 0;
    for (let task; (task = queue.tasks[count])?.isReady; count++, filesDone++) {
      const { job, digest } = task;
      const reporting = report(job, digest ? { digest } : (job.problem ?? (await stream(task))));
      if (reporting) await reporting;
    }
    queue.tasks.splice(0, count);
  }

  async function stream({ job, size }: Task<J>): Promise<Outcome> {
    output.flush();
    const stats = show && size === 0 ? statsIfAny(job.name) : undefined;
    if (stats && !stats.isDirectory()) uncountedBytes += stats.isFile() ? stats.size : NaN;
    // A bar would overwrite what the user is typing.
    const isTyped = job.name === STDIN && isTerminal(0);
    if (isTyped) hideProgress();
    const onBytes = (bytes: number): Promise<void> | void => {
      Atomics.add(bytesDone, 0, BigInt(bytes));
      return showProgress();
    };
    const { streamFile } = await import('./stream-file');
    return streamFile(job, { threads, outputFd, onBytes: show && !isTyped ? onBytes : undefined });
  }

  function showProgress(): Promise<void> | void {
    const { total } = queue;
    const done = { files: filesDone, bytes: Number(Atomics.load(bytesDone, 0)) };
    return show?.(done, total && { files: total.files, bytes: total.bytes + uncountedBytes });
  }
}
