// Jobs for workers are sized from the backend, whatever its width.
import { Worker } from 'node:worker_threads';
import { useBackend } from '../../../src/backend';
import { setKernels, wasmKernel } from '../../../src/core/backend/active';
import * as lib from '../../../src/index';
import { absorbParallel, digestManyParallel } from '../../../src/io/threads/index';
import { expectedKt, expectedSha3, hexOf, MIB, noise, startWorkers, watchJobs } from '../../support/async';
import { kernelWith } from '../../support/core/kernels';
import { chunksOf, hex, range } from '../../support/core/samples';

const data = noise(4 * MIB);
const messages = chunksOf(data, 100_000);
const [kt, digests] = [expectedKt(data), messages.map(expectedSha3)];

/** What `measure` makes of each job that `call` sends, and the call's result. */
async function jobsOf<T>(call: () => Promise<T>, measure: (job: any) => number) {
  const sizes: number[] = [];
  const { postMessage } = Worker.prototype;
  // The buffer is gone once it is sent.
  watchJobs().mockImplementation(function (this: unknown, request, transfer) {
    sizes.push(measure(request.job));
    postMessage.call(this, request, transfer);
  });
  return [await call(), sizes] as const;
}

beforeAll(() => startWorkers());
afterEach(() => {
  jest.restoreAllMocks();
  useBackend('wasm-simd');
});

describe.each(range(16).map((i) => i + 1))('with %d states at once', (width) => {
  beforeEach(() => setKernels(wasmKernel()!, kernelWith(width)));

  test('each job of a tree has leaves for every state', async () => {
    const call = () => absorbParallel(lib.kt128.sponge(), data, { threads: 2 });
    const [end, leaves] = await jobsOf(call, (job) => job.buffer.byteLength / 8192);
    expect([hexOf(end), new Set(leaves.map((count) => count % width))]).toEqual([kt, new Set([0])]);
  });

  test('the first job of a batch has messages for every state', async () => {
    const call = () => digestManyParallel(lib.sha3_256.sponge(), messages, 32, { threads: 2 });
    const [result, counts] = await jobsOf(call, (job) => job.ends.length);
    expect([result.map(hex), counts[0] % width]).toEqual([digests, 0]);
  });
});

test('a job stays bounded where a leaf or a message for every state would not', async () => {
  setKernels(wasmKernel()!, kernelWith(16));
  const size = (job: any) => job.buffer.byteLength / MIB;
  const tree = lib.parallelhash128.sponge(32, { blockSize: 2 * MIB });
  const [, ofLeaves] = await jobsOf(
    () => absorbParallel(tree, new Array(9).fill(data), { threads: 2 }),
    size,
  );
  jest.restoreAllMocks();
  const batch = () =>
    digestManyParallel(lib.turboshake128.sponge(), new Array(9).fill(data), 8, { threads: 2 });
  const [, ofMessages] = await jobsOf(batch, size);
  expect([Math.max(...ofLeaves), Math.max(...ofMessages)]).toEqual([16, 16]);
});
