// Workers beside an accelerator.
import { Worker } from 'node:worker_threads';
import { parallelhash256 } from 'noble-hashes-2/sha3-addons.js';
import { useBackend } from '../../../src/backend';
import * as lib from '../../../src/index';
import { absorbParallel, digestManyParallel } from '../../../src/io/threads/index';
import { WORKER_SOURCE } from '../../../src/io/threads/worker.built';
import { expectedKt, expectedSha3, hexOf, MIB, noise, startWorkers, watchJobs } from '../../support/async';
import { ADDON_FOLDER, onEveryAccelerator } from '../../support/backends';
import { chunksOf, hex } from '../../support/core/samples';

const data = noise(4 * MIB);
const expected = hex(parallelhash256(data, { dkLen: 32, blockLen: 8192 }));

beforeAll(async () => {
  useBackend('wasm-simd');
  await startWorkers();
});
afterEach(() => jest.restoreAllMocks());

onEveryAccelerator((accelerator) => {
  test('each job names the accelerator', async () => {
    const jobs = watchJobs();
    const s = lib.parallelhash256.sponge(32, { blockSize: 8192 });
    expect(hexOf(await absorbParallel(s, data, { threads: 2 }))).toBe(expected);
    expect(jobs).toHaveBeenCalledWith(
      expect.objectContaining({ accelerator, folder: ADDON_FOLDER }),
      expect.anything(),
    );
  });

  /** The digest that a worker gives, and the accelerators whose functions it called for it. */
  async function askWorker(request: object) {
    const prelude = `
      const { parentPort } = require('node:worker_threads'), { dlopen } = process, used = new Set();
      process.dlopen = (addon, path) => {
        dlopen(addon, path);
        addon.exports = addon.exports.map((k) => ({ ...k, runOn: (...args) => (used.add(k.name), k.runOn(...args)) }));
      };
      const port = {
        postMessage: (reply) => reply.digests && parentPort.postMessage([Buffer.from(reply.digests).toString('hex'), [...used]]),
        set onmessage(listener) { parentPort.on('message', (data) => listener({ data })); },
      };`;
    const worker = new Worker(prelude + WORKER_SOURCE, { eval: true });
    const job = {
      state: lib.exportState(lib.sha3_256.sponge()),
      buffer: data.slice(0, 5000).buffer,
      ends: Uint32Array.of(5000),
      length: 32,
    };
    worker.postMessage({ id: 1, job, backend: 'wasm-simd', ...request });
    return new Promise((resolve, reject) => worker.on('message', resolve).on('error', reject)).finally(() =>
      worker.terminate(),
    );
  }

  test.each([
    ['the accelerator that is named', { accelerator, folder: ADDON_FOLDER }, [accelerator]],
    ['none if none is', { folder: ADDON_FOLDER }, []],
    ['none if the addon is gone', { accelerator, folder: `${ADDON_FOLDER}/gone` }, []],
  ])('a worker uses %s', async (_, request, used) => {
    expect(await askWorker(request)).toEqual([expectedSha3(data.subarray(0, 5000)), used]);
  });

  if (accelerator === 'arm-sha3') return;

  test('short messages, which are hashed faster than they are packed, stay on the calling thread', async () => {
    const jobs = watchJobs();
    const short = chunksOf(data.subarray(0, MIB), 32);
    const digests = await digestManyParallel(lib.sha3_256.sponge(), short, 32, { threads: 2 });
    expect([hex(digests.at(-1)!), jobs.mock.calls.length]).toEqual([expectedSha3(short.at(-1)!), 0]);
  });

  if (accelerator !== 'avx512') return;

  test('so do the leaves of KT, which are hashed faster than they are copied', async () => {
    const jobs = watchJobs();
    const result = await absorbParallel(lib.kt128.sponge(), data, { threads: 2 });
    expect([hexOf(result), jobs.mock.calls.length]).toEqual([expectedKt(data), 0]);
  });
});
