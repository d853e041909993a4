import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import type { Calls } from './spy';

// An emulated worker takes long to start, and until then the calling thread does its jobs.
const PATIENCE_MS = 60_000;

/** Repeats `work` until a worker has done some of it on that accelerator, and gives the result of that time. */
export async function onceInWorker<T>(accelerator: string, calls: Calls, work: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(200)) {
    const result = await work();
    // `run` proves nothing, since a worker tries each accelerator with it.
    if (calls().includes(`${accelerator} runOnChunks in a worker`)) return result;
  }
  assert.fail(`No worker used ${accelerator}`);
}
