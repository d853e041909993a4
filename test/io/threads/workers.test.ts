import { execFileSync } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import * as lib from '../../../src/index';
import { absorbParallel, digestManyParallel } from '../../../src/io/threads/index';
import { launcher } from '../../../src/io/threads/launch-node';
import {
  expectedKt,
  expectedSha3,
  hexOf,
  MIB,
  never,
  noise,
  startWorkers,
  watchJobs,
} from '../../support/async';

const data = noise(12 * MIB + 1);
const expected = expectedKt(data);
const messages = Array.from({ length: 300 }, (_, index) => data.subarray(index, index + 16_000));
const [kt, sha3] = [lib.kt128.sponge(), lib.sha3_256.sponge()];

let jobs: ReturnType<typeof watchJobs>;
beforeEach(async () => {
  await startWorkers(3);
  jobs = watchJobs();
});
afterEach(() => jobs.mockRestore());

const workersUsed = () => new Set<Worker>(jobs.mock.contexts);

test('two calls on three threads share the same two workers, and leave the buffers attached', async () => {
  expect(hexOf(await absorbParallel(kt, data, { threads: 3 }))).toBe(expected);
  const treeJobs = jobs.mock.calls.length;
  expect(treeJobs).toBeGreaterThanOrEqual(3);
  const digests = await digestManyParallel(sha3, messages, undefined, { threads: 3 });
  expect(digests.map(lib.toHex)).toEqual(messages.map(expectedSha3));
  expect(digests.every(({ buffer }) => buffer.byteLength === 32)).toBe(true);
  expect(jobs.mock.calls.length).toBeGreaterThan(treeJobs);
  expect([workersUsed().size, data.length]).toEqual([2, 12 * MIB + 1]);
});

test.each<[string, lib.Absorbing, number]>([
  ['one thread is asked for', kt, 1],
  ['the sponge is no tree', sha3, 2],
  ['leaves are huge', lib.parallelhash128.sponge(32, { blockSize: 3 * MIB }), 2],
  [
    'leaves start inside a byte',
    lib.absorbBits(lib.parallelhash128.sponge(32, { blockSize: 8192 }), 'a', 3),
    2,
  ],
])('the calling thread absorbs when %s', async (_, s, threads) => {
  expect(hexOf(await absorbParallel(s, data, { threads }))).toBe(hexOf(lib.absorb(s, data)));
  expect(jobs).not.toHaveBeenCalled();
});

test('a batch keeps its order around messages that are too large to travel', async () => {
  const inputs = ['text é', ...messages, data, data, '', ...messages, 'é'.repeat(MIB)];
  const digests = await digestManyParallel(sha3, inputs, 32, { threads: 2 });
  expect(digests.map(lib.toHex)).toEqual(inputs.map(expectedSha3));
  expect(jobs).toHaveBeenCalled();
});

test('a batch on a custom sponge stays on the calling thread', async () => {
  const s = lib.customSponge({
    permute: lib.keccakPBytes,
    state: new Uint8Array(200),
    rate: 136,
    padding: lib.pad101(6),
  });
  const some = messages.slice(0, 80);
  expect((await digestManyParallel(s, some, 32, { threads: 2 })).map(lib.toHex)).toEqual(
    some.map(expectedSha3),
  );
  expect(jobs).not.toHaveBeenCalled();
});

describe('a worker that dies', () => {
  const diesInsteadOfWorking = () =>
    jobs.mockImplementationOnce(function (this: Worker) {
      void this.terminate();
    });

  afterEach(async () => {
    await startWorkers();
    expect(hexOf(await absorbParallel(kt, data, { threads: 2 }))).toBe(expected);
  });

  test('rejects the call and closes the source, even a silent one', async () => {
    const chunks = [data.subarray(0, 2 * MIB)];
    const close = jest.fn();
    const next = () => (chunks.length > 0 ? { value: chunks.pop() } : never());
    diesInsteadOfWorking();
    const source: any = { [Symbol.asyncIterator]: () => ({ next, return: close }) };
    await expect(absorbParallel(kt, source, { threads: 2 })).rejects.toThrow('a worker stopped');
    expect(close).toHaveBeenCalledTimes(1);
  });

  test('of an exception rejects a batch with that exception', async () => {
    jobs.mockImplementationOnce(function (this: Worker, request) {
      this.postMessage({ ...request, job: { ...request.job, state: Uint8Array.of(1) } });
    });
    await expect(digestManyParallel(sha3, messages, 32, { threads: 2 })).rejects.toThrow('importState');
  });
});

test('an abort rejects one batch and leaves another alone', async () => {
  const controller = new AbortController();
  const aborted = digestManyParallel(sha3, messages, 32, { threads: 2, signal: controller.signal });
  const other = digestManyParallel(sha3, messages, 32, { threads: 2 });
  controller.abort('enough');
  await expect(aborted).rejects.toBe('enough');
  expect((await other).map(lib.toHex)).toEqual(messages.map(expectedSha3));
});

test('an input that is detached during a batch is not hashed as empty', async () => {
  const doomed = Uint8Array.of(1, 2, 3);
  const result = digestManyParallel(sha3, [...messages, doomed], 32, { threads: 2 });
  structuredClone(doomed, { transfer: [doomed.buffer] });
  await expect(result).rejects.toMatchObject({ code: 'ERR_SPONGE_INPUT' });
});

test.each<[string, string, any[]]>([
  ['RANGE', 'threads', [sha3, [], 32, { threads: 0 }]],
  ['INPUT', 'threads', [sha3, [], 32, { threads: '2' }]],
  ['OPTION', 'thread', [sha3, [], 32, { thread: 2 }]],
  ['INPUT', 'length', [sha3, [], { threads: 2 }]],
  ['INPUT', 'length', [kt, []]],
  ['INPUT', 'inputs must', [sha3, 'abc']],
  ['INPUT', 'inputs\\[1\\]', [sha3, ['a', null]]],
  ['PHASE', 's must', [lib.pad(sha3), []]],
])('digestManyParallel rejects with %s, naming %s', (code, name, args) =>
  expect((digestManyParallel as any)(...args)).rejects.toMatchObject({
    code: `ERR_SPONGE_${code}`,
    message: expect.stringMatching(`^digestManyParallel: .*${name}`),
  }),
);

describe('in a process of its own', () => {
  const script = `
    import { digest, kt128, toHex } from 'keccak-sponge';
    import { absorbParallel } from 'keccak-sponge/threads';
    let workers = 0;
    process.on('worker', () => workers++);
    const hash = async () => toHex(digest(await absorbParallel(kt128.sponge(), new Uint8Array(3e6), { threads: 2 }), 32));
    const first = await hash();
    await new Promise((resolve) => setTimeout(resolve, 300));
    console.log(workers, first, await hash());`;
  const run = (...flags: string[]) =>
    execFileSync(process.execPath, [...flags, '--no-addons', '--input-type=module', '-e', script], {
      encoding: 'utf8',
      timeout: 30_000,
    });
  const zeros = expectedKt(new Uint8Array(3e6));

  test('workers keep it alive while they work, and no longer', () => {
    expect(run()).toBe(`1 ${zeros} ${zeros}\n`);
  });

  test('the calling thread does the work where workers are forbidden', () => {
    const flag = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    expect(run(flag, '--allow-fs-read=*', '--no-warnings')).toBe(`0 ${zeros} ${zeros}\n`);
  });
});

test.each<[string, () => Promise<unknown>]>([
  ['leaves', () => absorbParallel(kt, data, { threads: 2 })],
  ['messages', () => digestManyParallel(sha3, messages, undefined, { threads: 2 })],
])('a worker that answers for too few %s fails the call', async (_, call) => {
  jobs.mockRestore();
  const { postMessage } = Worker.prototype;
  jobs = watchJobs().mockImplementation(function (this: Worker, { job, ...rest }) {
    const shorter = job.ends
      ? { ...job, ends: job.ends.slice(1) }
      : { ...job, buffer: job.buffer.slice(8192) };
    postMessage.call(this, { ...rest, job: shorter });
  });
  await expect(call()).rejects.toThrow(/a worker must send \d+ bytes of digests/);
});

test('a call that is cut off just after it sent a job leaves its reply to no other call', async () => {
  jobs.mockRestore();
  const { postMessage } = Worker.prototype;
  jobs = watchJobs().mockImplementationOnce(function (this: Worker, ...args) {
    postMessage.apply(this, args);
    throw new RangeError('cut off');
  });
  const [cutOff, next] = [new Uint8Array(3 * MIB), data].map((x) => absorbParallel(kt, x, { threads: 2 }));
  await expect(cutOff).rejects.toThrow('cut off');
  expect(hexOf(await next)).toBe(expected);
});

test.each([0, NaN, undefined])('a host that says that it has %s cores gets one thread', async (count) => {
  const cores = jest.spyOn(launcher, 'cores').mockReturnValue(count as number);
  expect((await digestManyParallel(sha3, messages)).map(lib.toHex)).toEqual(messages.map(expectedSha3));
  cores.mockRestore();
  expect(jobs).not.toHaveBeenCalled();
});
