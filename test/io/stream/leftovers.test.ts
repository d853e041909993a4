import { madeDuring, madeUntilSettled } from '../../support/core/tracking';
import * as lib from '../../../src/index';
import { absorbStream, absorbThrough, squeezeStream } from '../../../src/io/stream/index';
import { absorbParallel, digestManyParallel } from '../../../src/io/threads/index';
import { MIB, noise, startWorkers, watchJobs } from '../../support/async';

const tree = lib.kt128.sponge();

beforeAll(() => startWorkers());

test.each<[string, (keyed: lib.Absorbing) => Promise<unknown>]>([
  ['absorbStream', (keyed) => absorbStream(keyed, ['a', noise(2 * MIB)]).then(lib.wipe)],
  ['absorbStream that fails', (keyed) => absorbStream(keyed, ['a', 1 as any]).catch(() => undefined)],
  ...[
    ['a', noise(2 * MIB)],
    ['a', 1],
  ].map((chunks): [string, (keyed: lib.Absorbing) => Promise<unknown>] => [
    `absorbThrough that ${chunks[1] === 1 ? 'fails' : 'ends'}`,
    async (keyed) => {
      const through = absorbThrough(keyed);
      const piped = (ReadableStream as any).from(chunks).pipeThrough(through).pipeTo(new WritableStream());
      await Promise.allSettled([piped, through.sponge.then(lib.wipe)]);
    },
  ]),
  ['absorbParallel', () => absorbParallel(tree, noise(4 * MIB), { threads: 2 }).then(lib.wipe)],
  ['digestManyParallel', (keyed) => digestManyParallel(keyed, ['a', noise(9 * MIB)], 16, { threads: 1 })],
  ...[70_000, undefined].map((length): [string, (keyed: lib.Absorbing) => Promise<unknown>] => [
    `squeezeStream of ${length ?? 'no end'}`,
    async (keyed) => {
      const padded = lib.pad(keyed);
      const stream = squeezeStream(padded, length);
      lib.wipe(padded);
      await (length ? stream.pipeTo(new WritableStream()) : stream.cancel());
    },
  ]),
])('%s wipes each state that it makes on the way', async (_, call) => {
  const keyed = lib.kmacxof128.sponge('key');
  const states = (await madeUntilSettled(() => call(keyed))).filter(Array.isArray);
  expect([states.length > 0, states.filter((words) => words.some(Boolean)).length]).toEqual([true, 0]);
});

test('the saved key that goes with a job is zeroed on both sides', async () => {
  const [keyed, jobs] = [lib.kmacxof128.sponge('key'), watchJobs()];
  await digestManyParallel(keyed, new Array(4).fill(noise(MIB)), 16, { threads: 2 });
  const sent = jobs.mock.calls.map(([{ job }]) => job.state.some(Boolean));
  jobs.mockRestore();
  expect(new Set(sent)).toEqual(new Set([false]));

  // The worker's script, on this thread.
  const port: any = ((globalThis as any).port = { postMessage: () => undefined });
  await import('../../../src/io/threads/worker');
  const job = {
    state: lib.exportState(keyed),
    buffer: new ArrayBuffer(1),
    ends: Uint32Array.of(1),
    length: 16,
  };
  const made = madeDuring(() => port.onmessage({ data: { id: 1, job, backend: 'wasm-simd' } }));
  const keyWord = new DataView(lib.stateToBytes(lib.stateOf(keyed)).buffer).getInt32(196, true);
  expect([job.state.some(Boolean), made.some((array) => array[49] === keyWord)]).toEqual([false, false]);
});
