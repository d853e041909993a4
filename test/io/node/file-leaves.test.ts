// Files whose leaves an accelerator reads and hashes on the host's pool.
import { appendFileSync, fstatSync, readdirSync, truncateSync } from 'node:fs';
import { parallelhash128, parallelhash256 } from 'noble-hashes-2/sha3-addons.js';
import { currentAccelerator } from '../../../src/core/backend/active';
import * as lib from '../../../src/index';
import { absorbFile } from '../../../src/io/node/index';
import { launcher } from '../../../src/io/threads/launch-node';
import { expectedKt, hexOf, MIB, noise, sleep } from '../../support/async';
import { onEveryAccelerator } from '../../support/backends';
import { scratchFolder } from '../../support/scratch';

const scratch = scratchFolder();
const kt = lib.kt128.sponge();
const data = noise(41 * MIB + 3);
const some = data.subarray(0, 4 * MIB + 8192);
const [file, small] = [scratch.write('long', data), scratch.write('some', some)];
const [KT, KT_OF_SOME] = [expectedKt(data), expectedKt(some)];
const BLOCKS = [
  [33, lib.parallelhash128, parallelhash128],
  [70_001, lib.parallelhash256, parallelhash256],
  [MIB, lib.parallelhash128, parallelhash128],
] as const;
const OF_BLOCKS = BLOCKS.map(([blockLen, , theirs]) => lib.toHex(theirs(some, { dkLen: 32, blockLen })));

beforeEach(() => void jest.spyOn(launcher, 'cores').mockReturnValue(8));
afterEach(() => jest.restoreAllMocks());

onEveryAccelerator(() => {
  /** Watches the parts that are asked for. `change` may alter what each gives. */
  function watchParts(
    change: (digests: Uint8Array, index: number) => Uint8Array | Promise<Uint8Array> = (digests) => digests,
  ) {
    const accelerator = currentAccelerator()!;
    const { native } = accelerator;
    const seen = { bytes: 0, parts: 0, running: 0, mostRunning: 0 };
    const digestFile: typeof native.digestFile = async (...args) => {
      const [descriptor, , , size, , , , length] = args;
      const index = seen.parts++;
      seen.mostRunning = Math.max(seen.mostRunning, ++seen.running);
      const digests = await change(new Uint8Array((await native.digestFile(...args))!), index);
      // This throws if the file was closed too soon.
      fstatSync(descriptor);
      seen.bytes += (digests.length / length) * size;
      seen.running--;
      return digests.slice().buffer;
    };
    jest.replaceProperty(accelerator, 'native', { ...native, digestFile });
    return seen;
  }

  test.each([
    [2, 8, 2],
    [3, 8, 3],
    [2, 2, 4],
    [64, 64, 6],
  ])(
    'with %d threads on %d cores, %d parts at a time read all but the ends of a file',
    async (threads, cores, most) => {
      jest.spyOn(launcher, 'cores').mockReturnValue(cores);
      const seen = watchParts();
      expect(hexOf(await absorbFile(kt, file, { threads }))).toBe(KT);
      expect(seen).toMatchObject({ bytes: 41 * MIB - 8192, mostRunning: most });
    },
  );

  test.each(BLOCKS.map((row, i) => [...row, OF_BLOCKS[i]] as const))(
    'blocks of %d bytes',
    async (blockSize, ours, _, expected) => {
      const seen = watchParts();
      expect(hexOf(await absorbFile(ours.sponge(32, { blockSize }), small, { threads: 2 }))).toBe(expected);
      expect(seen.bytes).toBeGreaterThan(2 * MIB);
    },
  );

  test.each([1, 8191, 8192, 8193, 20_000])('a sponge that has taken %d bytes goes on', async (size) => {
    const seen = watchParts();
    const rest = scratch.write('rest', data.subarray(size));
    expect(hexOf(await absorbFile(lib.absorb(kt, data.subarray(0, size)), rest, { threads: 2 }))).toBe(KT);
    expect(seen.bytes).toBeGreaterThan(40 * MIB);
  });

  test.each<[string, lib.Absorbing, number]>([
    ['one thread is asked for', kt, 1],
    ['the sponge is no tree', lib.sha3_256.sponge(), 2],
    ['leaves are huge', lib.parallelhash128.sponge(32, { blockSize: 3 * MIB }), 2],
    [
      'leaves start inside a byte',
      lib.absorbBits(lib.parallelhash128.sponge(32, { blockSize: 8192 }), 'a', 3),
      2,
    ],
  ])('the file is read in the usual way when %s', async (_, s, threads) => {
    const seen = watchParts();
    expect([hexOf(await absorbFile(s, small, { threads })), seen.parts]).toEqual([
      hexOf(lib.absorb(s, some)),
      0,
    ]);
  });

  test('onProgress gets a checkpoint for about each mebibyte, and reading waits for it', async () => {
    const seen = watchParts();
    const points: lib.Absorbing[] = [];
    let partsWhileWaiting = 0;
    const onProgress = async (s: lib.Absorbing) => {
      if (points.push(s) !== 2) return;
      await sleep(100);
      partsWhileWaiting = seen.parts;
    };
    await absorbFile(kt, file, { threads: 2, onProgress });
    const steps = points.map((s, i) => s.position - (points[i - 1]?.position ?? 0));
    expect([steps.filter((step) => step <= 0 || step > MIB), points.at(-1)!.position]).toEqual([
      [],
      data.length,
    ]);
    expect(partsWhileWaiting).toBeLessThan(seen.parts);
    expect(hexOf(lib.absorb(points[17], data.subarray(points[17].position)))).toBe(KT);
  });

  test.each(['an abort', 'an error in onProgress'])(
    '%s ends it, and no part outlives the file',
    async (how) => {
      const openFiles = () => (process.platform === 'linux' ? readdirSync('/proc/self/fd').length : 0);
      const before = openFiles();
      const seen = watchParts((digests, index) => sleep(index > 1 ? 30 : 0).then(() => digests));
      const controller = new AbortController();
      const onProgress = ({ position }: lib.Absorbing) => {
        if (position < MIB) return;
        if (how === 'an abort') controller.abort('enough');
        else throw 'enough';
      };
      await expect(absorbFile(kt, file, { threads: 2, signal: controller.signal, onProgress })).rejects.toBe(
        'enough',
      );
      expect([seen.running, seen.bytes < 40 * MIB, openFiles()]).toEqual([0, true, before]);
    },
  );

  test.each<[string, (digests: Uint8Array, index: number) => Uint8Array]>([
    ['reads another file', (digests) => digests.map((byte) => ~byte)],
    ['reads nothing', () => new Uint8Array(0)],
    ['fails in one part', (digests, index) => (index === 2 ? digests.subarray(0, 5 * 32) : digests)],
  ])('if the accelerator %s, the rest is read in the usual way', async (_, change) => {
    watchParts(change);
    expect(hexOf(await absorbFile(kt, file, { threads: 2 }))).toBe(KT);
  });

  test.each<[string, Uint8Array, (path: string) => void, string]>([
    ['grows', some, (path) => appendFileSync(path, data.subarray(some.length)), KT],
    ['shrinks', data, (path) => truncateSync(path, some.length), KT_OF_SOME],
  ])('a file that %s is hashed up to its new end', async (_, content, change, expected) => {
    const path = scratch.write('changing', content);
    watchParts((digests, index) => (index === 0 && change(path), digests));
    expect(hexOf(await absorbFile(kt, path, { threads: 2 }))).toBe(expected);
  });
});
