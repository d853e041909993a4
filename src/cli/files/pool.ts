// Workers that open, read and hash whole files, so that no content crosses between threads.
import { Worker } from 'node:worker_threads';
import { RESOURCE_LIMITS, workersThatFit } from '../../threads/limits';
import type { Job, OnBytes, Outcome } from './job';
import type { Report } from './worker';

/** The outcomes of a batch, or nothing if no worker could do it and the caller must. */
export type Delivery = Promise<Outcome[] | undefined>;

interface Task {
  readonly jobs: readonly Job[];
  readonly resolve: (outcomes?: Outcome[]) => void;
}

/** Starts up to `count` workers on the batches, first come first served. They end when none is left. */
export function deliver(batches: readonly (readonly Job[])[], count: number, onBytes: OnBytes): Delivery[] {
  const tasks: Task[] = [];
  const deliveries = batches.map((jobs): Delivery => new Promise((resolve) => tasks.push({ jobs, resolve })));
  let next = 0;
  const take = (): Task | undefined => tasks[next++];
  const workers = Array.from({ length: Math.min(count, workersThatFit()) }, () => runWorker(take, onBytes));
  // Whatever is unsettled once all have ended was lost with a worker, or never taken.
  void Promise.allSettled(workers).then(() => tasks.forEach(({ resolve }) => resolve()));
  return deliveries;
}

function runWorker(take: () => Task | undefined, onBytes: OnBytes): Promise<unknown> {
  return new Promise((onEnd) => {
    // The command is built into one file, which a worker loads again.
    const worker = new Worker(`require(${JSON.stringify(__filename)}).work()`, {
      eval: true,
      resourceLimits: RESOURCE_LIMITS,
    });
    let task: Task | undefined;
    const goOn = (): void => {
      task = take();
      if (task) worker.postMessage(task.jobs);
      else void worker.terminate();
    };
    // An error is followed by the exit.
    worker.on('error', () => {}).on('exit', onEnd);
    worker.on('message', (report: Report) => {
      if (typeof report === 'number') return onBytes(report);
      const done = task;
      goOn();
      done?.resolve(
        report.map((item) => (typeof item === 'string' ? { pieces: [Buffer.from(item, 'hex')] } : item)),
      );
    });
    goOn();
  });
}
