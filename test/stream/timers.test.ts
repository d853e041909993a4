// The event loop gets its turns, or at least the digest comes, whatever has become of the host's timers.
import * as lib from '../../src/index';
import { absorbStream, squeezeStream } from '../../src/stream/index';
import { expectedSha3, hexOf, MIB, noise } from '../support/async';

const data = noise(3 * MIB);
const real = { setImmediate, MessageChannel, setTimeout };

const throwing = () =>
  function () {
    throw new Error('not supported in this runtime');
  };
const silent = () => () => undefined;

/** Returns whether a real timer ran while the data was hashed. */
async function hashesRightly() {
  let hasTurned = false;
  const timer = real.setTimeout(() => (hasTurned = true), 0);
  expect(hexOf(await absorbStream(lib.sha3_256.sponge(), data))).toBe(expectedSha3(data));
  const turnedMeanwhile = hasTurned;
  const output = await new Response(squeezeStream(lib.pad(lib.shake128.sponge()), 2 * MIB)).arrayBuffer();
  expect(output.byteLength).toBe(2 * MIB);
  await expect(absorbStream(lib.sha3_256.sponge(), [1 as any])).rejects.toThrow('each chunk');
  clearTimeout(timer);
  return turnedMeanwhile;
}

afterEach(() => {
  jest.useRealTimers();
  Object.assign(globalThis, real);
});

test.each<[string, object]>([
  ['setImmediate throws', { setImmediate: throwing() }],
  [
    'setImmediate and MessageChannel throw, as in an edge route',
    { setImmediate: throwing(), MessageChannel: throwing() },
  ],
  ['setImmediate never calls back', { setImmediate: silent() }],
  ['there is only setTimeout', { setImmediate: undefined, MessageChannel: undefined }],
])(
  'the loop turns where %s',
  async (_, globals) => {
    Object.assign(globalThis, globals);
    expect(await hashesRightly()).toBe(true);
  },
  5000,
);

test.each([false, true])(
  'the loop turns under fake timers (legacy: %s), also once they have been run',
  async (legacyFakeTimers) => {
    jest.useFakeTimers({ legacyFakeTimers } as any);
    const first = hashesRightly();
    await new Promise(real.setImmediate);
    jest.runAllTimers();
    expect([await first, await hashesRightly()]).toEqual([true, true]);
  },
  5000,
);

test('with fake timers and no MessageChannel, as under jsdom, the digest still comes', async () => {
  jest.useFakeTimers();
  Object.assign(globalThis, { MessageChannel: undefined });
  expect(await hashesRightly()).toBe(false);
}, 5000);
