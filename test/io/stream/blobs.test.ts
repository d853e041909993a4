import { execFileSync } from 'node:child_process';
import { openAsBlob, truncateSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import * as lib from '../../../src/index';
import { absorbStream } from '../../../src/io/stream/index';
import { expectedSha3, hexOf, MIB, noise } from '../../support/async';
import { scratchFolder } from '../../support/scratch';

const scratch = scratchFolder();
const s = lib.sha3_256.sponge();
const data = noise(21 * MIB + 5);
const expected = expectedSha3(data);
const hashOf = async (blob: unknown) => hexOf(await absorbStream(s, blob as Blob));

afterEach(() => jest.restoreAllMocks());

test('a large blob in memory is never copied whole', () => {
  const script = `
    const k = require('./dist/cjs/index.js'), { absorbStream } = require('./dist/cjs/io/stream/index.js');
    const blob = new Blob(['a small part', new Uint8Array(${200 * MIB})]);
    gc();
    let [before, most] = [process.memoryUsage().arrayBuffers, 0];
    const onProgress = () => {
      gc();
      const now = process.memoryUsage().arrayBuffers;
      most = Math.max(most, now - (before = Math.min(before, now)));
    };
    setTimeout(() => {
      onProgress();
      most = 0;
      absorbStream(k.kt128.sponge(), blob, { onProgress }).then((s) => console.log(JSON.stringify([s.position, most])));
    }, 50);`;
  const [position, growth] = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '-e', script], { encoding: 'utf8' }),
  );
  expect(position).toBe(200 * MIB + 12);
  expect(growth).toBeLessThan(40 * MIB);
});

test('blobs of parts, of a file and of a slice of a file are right', async () => {
  const file = await openAsBlob(scratch.write('file', data));
  expect(await hashOf(new Blob([data.subarray(0, 9), data.subarray(9)]))).toBe(expected);
  expect(await hashOf(file)).toBe(expected);
  expect(await hashOf(file.slice(3, 20 * MIB + 3))).toBe(expectedSha3(data.subarray(3, 20 * MIB + 3)));
});

test('a file whose size Node gives modulo 4 GiB is read past that size', async () => {
  const path = scratch.write('sparse', new Uint8Array(0));
  truncateSync(path, 2 ** 32 + 17 * MIB);
  const file = await openAsBlob(path);
  for (const blob of [file, new Blob([file])]) {
    const onProgress = ({ position }: lib.Absorbing) =>
      position > 17 * MIB ? Promise.reject('went on') : undefined;
    await expect(absorbStream(s, blob, { onProgress })).rejects.toBe('went on');
  }
});

test.each([
  ['too short', -1],
  ['too long', 3 * MIB],
])('slices that turn out %s give way to the stream', async (_, error) => {
  const blob = new Blob([data]);
  const slice = jest
    .spyOn(blob, 'slice')
    .mockImplementation((start = 0, end = 0) =>
      Blob.prototype.slice.call(blob, start, start > 5 * MIB ? end + error : end),
    );
  expect([await hashOf(blob), slice.mock.calls.length]).toEqual([expected, 3]);
});

test.each([0, 17 * MIB, 30 * MIB, NaN])(
  'a blob that says that it has %d bytes is hashed as its stream',
  async (size) => {
    expect(await hashOf(Object.defineProperty(new Blob([data]), 'size', { value: size }))).toBe(expected);
  },
);

describe('a blob with no stream', () => {
  const { window } = new JSDOM();
  const some = data.subarray(0, 4 * MIB + 1);
  const withBuffers = (size: number) => ({
    [Symbol.toStringTag]: 'Blob',
    size,
    slice: (start: number, end: number) => ({ arrayBuffer: async () => some.slice(start, end).buffer }),
  });

  afterEach(() => Reflect.deleteProperty(globalThis, 'FileReader'));

  test("is read by FileReader, if it is jsdom's", async () => {
    await expect(hashOf(new window.Blob(['abc']))).rejects.toMatchObject({ code: 'ERR_SPONGE_UNSUPPORTED' });
    globalThis.FileReader = window.FileReader;
    expect(await hashOf(new window.File(['abc'], 'name'))).toBe(expectedSha3('abc'));
    expect(await hashOf(new window.Blob([]))).toBe(expectedSha3(''));
    expect(await hashOf(new window.Blob([some]))).toBe(expectedSha3(some));
  });

  test('is read by arrayBuffer, and must be as long as it says', async () => {
    expect(await hashOf(withBuffers(some.length))).toBe(expectedSha3(some));
    for (const size of [some.length + 1, NaN, -1])
      await expect(hashOf(withBuffers(size))).rejects.toMatchObject({ code: 'ERR_SPONGE_INPUT' });
  });
});
