// On each platform the event loop gets its turns, or at least the digest comes, whatever has become of the host's timers.
import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import * as lib from '../../../src/index';
import { absorbStream, squeezeStream } from '../../../src/io/stream/index';
import * as turn from '../../../src/io/stream/turn-node';
import { nextTurn as onEdge } from '../../../src/io/stream/turn-timer';
import { nextTurn as onWeb } from '../../../src/io/stream/turn-web';
import { expectedSha3, hexOf, MIB, noise } from '../../support/async';

const data = noise(3 * MIB);
const real = { setImmediate, MessageChannel, setTimeout };
const PLATFORMS = { node: turn.nextTurn, web: onWeb, edge: onEdge };

const throwing = () =>
  function () {
    throw new Error('not supported in this runtime');
  };
const silent = () => () => undefined;

const pretend = (platform: keyof typeof PLATFORMS) =>
  jest.spyOn(turn, 'nextTurn').mockImplementation(PLATFORMS[platform]);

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
  jest.restoreAllMocks();
  Object.assign(globalThis, real);
});

test.each<[keyof typeof PLATFORMS, string, object]>([
  ['node', 'setImmediate throws', { setImmediate: throwing() }],
  ['node', 'setImmediate never calls back', { setImmediate: silent() }],
  ['edge', 'setImmediate and MessageChannel throw', { setImmediate: throwing(), MessageChannel: throwing() }],
  ['web', 'there is no setImmediate', { setImmediate: undefined }],
  ['web', 'there is only setTimeout', { setImmediate: undefined, MessageChannel: undefined }],
])(
  'on %s, the loop turns where %s',
  async (platform, _, globals) => {
    pretend(platform);
    Object.assign(globalThis, globals);
    expect(await hashesRightly()).toBe(true);
  },
  5000,
);

describe.each([false, true])('under fake timers (legacy: %s)', (legacyFakeTimers) => {
  beforeEach(() => jest.useFakeTimers({ legacyFakeTimers } as any));

  test.each(['node', 'web'] as const)(
    'the loop turns on %s, also once they have been run',
    async (platform) => {
      pretend(platform);
      const first = hashesRightly();
      await new Promise(real.setImmediate);
      jest.runAllTimers();
      expect([await first, await hashesRightly()]).toEqual([true, true]);
    },
    5000,
  );

  test('with no MessageChannel, as under jsdom, the digest still comes', async () => {
    pretend('web');
    Object.assign(globalThis, { MessageChannel: undefined });
    expect(await hashesRightly()).toBe(false);
  }, 5000);
});

test.each([
  ['edge-light', 'node'],
  ['edge-light', 'browser'],
  ['workerd', 'browser'],
] as const)(
  'a bundle for %s, on %s, needs neither setImmediate nor MessageChannel',
  (condition, platform) => {
    const contents = `
    import { digest, sha3_256, toHex } from 'keccak-sponge';
    import { absorbStream } from 'keccak-sponge/stream';
    globalThis.setImmediate = globalThis.MessageChannel = ${throwing()};
    absorbStream(sha3_256.sponge(), new Uint8Array(${3 * MIB})).then((s) => console.log(toHex(digest(s))));`;
    const conditions = [condition, 'module'];
    // Our own `paths` would stand in for the package's `imports`.
    const options = { bundle: true, platform, conditions, tsconfigRaw: {}, write: false } as const;
    // Node runs the bundle, and cannot import the `.wasm` files that workerd gets.
    const loader = { '.wasm': 'empty' } as const;
    const input = buildSync({ stdin: { contents, resolveDir: '.' }, loader, ...options }).outputFiles[0].text;
    expect(input).not.toContain('node:timers');
    expect(`${execFileSync(process.execPath, { input })}`).toBe(`${expectedSha3(new Uint8Array(3 * MIB))}\n`);
  },
);
