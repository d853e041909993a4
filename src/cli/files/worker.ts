import { type MessagePort, parentPort } from 'node:worker_threads';
import { digestBatch } from './batch';
import type { Job, Problem } from './job';

/** What a worker sends: a count of bytes done, or the outcomes that end its batch, with digests in hex. */
export type Report = number | (string | Problem)[];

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
    // A worker holds descriptors of its own. If they run out it frees them, and leaves its batch to the main thread.
    if (outcomes.some((outcome) => 'code' in outcome && outcome.code === 'EMFILE')) process.exit();
    sendProgress();
    // A string crosses threads several times faster than an array.
    send(
      outcomes.map((outcome) =>
        'pieces' in outcome ? Buffer.concat([...outcome.pieces]).toString('hex') : outcome,
      ),
    );
  });
}
