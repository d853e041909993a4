import { type MessagePort, parentPort } from 'node:worker_threads';
import { digestBatch } from './batch';
import type { Job, Outcome } from './job';

/** What a worker sends: a count of bytes done, or the outcomes that end its batch. */
export type Report = number | Outcome[];

const REPORT_BYTES = 1 << 20;

/** Hashes each batch that the main thread sends. */
export function serve(): void {
  const port = parentPort as MessagePort;
  const send = (report: Report): void => port.postMessage(report);
  let unreported = 0;
  const sendProgress = (): void => {
    send(unreported);
    unreported = 0;
  };
  port.on('message', async (jobs: Job[]) => {
    const outcomes = await digestBatch(jobs, 1, (bytes) => {
      if ((unreported += bytes) >= REPORT_BYTES) sendProgress();
    });
    sendProgress();
    send(outcomes);
  });
}
