// Each asynchronous function equals its serial twin, on real workers.
import fc from 'fast-check';
import * as lib from '../src/index';
import { absorbStream } from '../src/io/stream/index';
import { absorbParallel, digestManyParallel } from '../src/io/threads/index';
import { hexOf, MIB, noise, startWorkers, watchJobs } from '../test/support/async';
import { onEveryBackend } from '../test/support/backends';

const data = noise(6 * MIB);
const threads = 2;

const trees = fc.constantFrom(
  lib.kt128.sponge(),
  lib.kt256.sponge({ customization: data.subarray(0, 9000) }),
  lib.parallelhash128.sponge(32, { blockSize: 3 }),
  lib.parallelhashxof256.sponge({ blockSize: 1000, customization: 'x' }),
  lib.parallelhash128.sponge(32, { blockSize: 600_000 }),
);

const aroundEdge = fc.integer({ min: -1, max: 1 });

function cut(message: Uint8Array, points: number[]) {
  const ends = [
    ...points.map((point) => Math.floor(point * message.length)).sort((a, b) => a - b),
    message.length,
  ];
  return ends.map((end, index) => message.subarray(ends[index - 1] ?? 0, end));
}

beforeAll(() => startWorkers());

onEveryBackend(() => {
  test('absorbStream and absorbParallel equal absorb, from any position and however the source is cut', () =>
    fc.assert(
      fc.asyncProperty(
        trees,
        fc.tuple(fc.nat(1), aroundEdge),
        fc.tuple(fc.nat(2), fc.nat(2), aroundEdge),
        fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 5 }),
        async (tree, [leavesBefore, offBefore], [jobs, leaves, off], points) => {
          const leafSize = tree.params.leafSize!;
          const s = lib.absorb(tree, data.subarray(0, Math.max(0, leavesBefore * leafSize + offBefore)));
          const leavesInJob = Math.min(2 * Math.ceil(MIB / leafSize / 2), 8192);
          const message = data.subarray(0, Math.max(0, (jobs * leavesInJob + leaves) * leafSize + off));
          const serial = lib.exportState(lib.absorb(s, message));
          expect(lib.exportState(await absorbStream(s, cut(message, points)))).toEqual(serial);
          expect(lib.exportState(await absorbParallel(s, cut(message, points), { threads }))).toEqual(serial);
        },
      ),
      { numRuns: 25 },
    ));

  test('absorbParallel equals absorb at every small count of leaves past a job, and every tail', async () => {
    const s = lib.parallelhash128.sponge(32, { blockSize: 3 });
    const jobs = watchJobs();
    // A job is 8,192 of these leaves, and as many again are absorbed before the first.
    const jobEnd = 2 * 3 * 8192;
    for (let length = jobEnd - 3; length <= jobEnd + 3 * 4; length++) {
      jobs.mockClear();
      const message = data.subarray(0, length);
      expect(hexOf(await absorbParallel(s, message, { threads }))).toBe(hexOf(lib.absorb(s, message)));
      expect(jobs).toHaveBeenCalledTimes(length < jobEnd ? 0 : 1);
    }
    jobs.mockRestore();
  });

  test('digestManyParallel equals digestMany', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(
          lib.shake128.sponge(),
          lib.kmacxof256.sponge('key'),
          lib.kt128.sponge({ customization: 'c' }),
          lib.absorbBits(lib.turboshake128.sponge(), 'a', 5),
        ),
        fc.array(
          fc.oneof(
            fc.string({ unit: 'grapheme' }),
            fc.nat(500).map((n) => data.subarray(n, 1000 * n)),
          ),
          { maxLength: 30, size: 'max' },
        ),
        fc.nat(200),
        async (s, inputs, length) => {
          expect(await digestManyParallel(s, inputs, length, { threads })).toEqual(
            lib.digestMany(s, inputs, length),
          );
        },
      ),
      { numRuns: 12 },
    ));
});
