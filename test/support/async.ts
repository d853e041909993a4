import { createHash } from 'node:crypto';
import { Worker } from 'node:worker_threads';
import { kt128 } from 'noble-hashes-2/sha3-addons.js';
import * as lib from '../../src/index';
import { absorbParallel } from '../../src/io/threads/index';
import { readyWorkers } from '../../src/io/threads/pool';

export const MIB = 1 << 20;

/** Bytes that are the same in every run, and never repeat. */
export const noise = (length: number, seed = '') =>
  new Uint8Array(createHash('shake128', { outputLength: length }).update(seed).digest());

export const hexOf = (s: lib.Sponge) => lib.toHex(lib.digest(s, s.params.outputLength ?? 32));
export const expectedSha3 = (data: Uint8Array | string) => createHash('sha3-256').update(data).digest('hex');
export const expectedKt = (data: Uint8Array) => lib.toHex(kt128(data, { dkLen: 32 }));

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
export const never = () => new Promise<never>(() => undefined);

/** Until a worker is ready the calling thread does the work, so a test of workers must wait for them. */
export async function startWorkers(threads = 2) {
  // An accelerator would hash KT's leaves by itself.
  const tree = lib.parallelhash256.sponge(32, { blockSize: 8192 });
  while (readyWorkers() < threads - 1) {
    await absorbParallel(tree, new Uint8Array(4 * MIB), { threads });
    await sleep(10);
  }
}

/** Watches the real workers' mail: `mock.contexts` has the worker of each job. */
export const watchJobs = () => jest.spyOn(Worker.prototype, 'postMessage');
