// A thread or a process that ends while `digestFile` is at work.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { kernels } from './setup';
import { openFileOf } from './temporary';

const [LEAVES, SIZE] = [256, 8192];

/** Starts more slow readings than the pool has threads, so that some are running and some are waiting. */
function startReadings(file: number): Promise<unknown>[] {
  return Array.from(
    { length: 8 },
    () =>
      kernels.digestFile(file, 0, LEAVES, SIZE, 136, 255, 6, 32) ?? assert.fail('digestFile gave nothing.'),
  );
}

/** The worker's part. It starts more readings whenever the last have ended. */
export function readUntilStopped(): void {
  const again = (): void => void Promise.all(startReadings(workerData as number)).then(again);
  again();
  parentPort?.postMessage('reading');
}

/** Terminates workers at several stages of their readings. The addon must still work afterwards. */
export async function terminate(): Promise<void> {
  const file = openFileOf(new Uint8Array(LEAVES * SIZE));
  for (const delay of [0, 5, 50]) {
    const worker = new Worker(process.argv[1], { argv: process.argv.slice(2), workerData: file });
    await once(worker, 'message');
    await new Promise((resolve) => setTimeout(resolve, delay));
    assert.equal(await worker.terminate(), 1);
  }
  assert.equal((await kernels.digestFile(file, 0, 3, SIZE, 136, 24, 6, 32))?.byteLength, 3 * 32);
}

/** Exits as soon as one reading is done, and so with others under way. */
export async function exit(): Promise<void> {
  await Promise.race(startReadings(openFileOf(new Uint8Array(LEAVES * SIZE))));
  writeSync(1, 'done\n');
  process.exit(0);
}
