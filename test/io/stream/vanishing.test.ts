// Input that is gone by the time that it is read is an error, never a shorter message.
import { Readable } from 'node:stream';
import * as lib from '../../../src/index';
import { absorbStream } from '../../../src/io/stream/index';
import { absorbParallel, digestManyParallel } from '../../../src/io/threads/index';
import { expectedSha3, hexOf, MIB, noise } from '../../support/async';
import { arrayWithGetter, fragile, WAYS_TO_VANISH } from '../../support/core/vanishing';

const s = lib.sha3_256.sponge();
const REFUSED = { code: 'ERR_SPONGE_INPUT' };

function* yielding(chunk: Uint8Array) {
  yield chunk;
}

const CALLS: Record<string, (data: Uint8Array, options?: object) => Promise<unknown>> = {
  'absorbStream of a view': (data, options) => absorbStream(s, data, options),
  'absorbStream of a buffer': (data, options) => absorbStream(s, data.buffer, options),
  'absorbStream of an array': (data, options) => absorbStream(s, ['first', data], options),
  'absorbStream of a set': (data, options) => absorbStream(s, new Set(['first', data]), options),
  absorbParallel: (data, options) => absorbParallel(lib.kt128.sponge(), data, options),
  digestManyParallel: (data, options) =>
    digestManyParallel(s, [noise(MIB), noise(MIB), data], undefined, options),
};

describe.each(WAYS_TO_VANISH)('input that %s', (way) => {
  test.each(Object.keys(CALLS))('just after the call, or in a getter, is refused by %s', async (name) => {
    const [later, inGetter] = [fragile(way), fragile(way)];
    const call = CALLS[name](later.data);
    later.vanish();
    await expect(call).rejects.toMatchObject(REFUSED);
    const options = Object.defineProperty({}, 'signal', { get: inGetter.vanish, enumerable: true });
    await expect(CALLS[name](inGetter.data, options)).rejects.toMatchObject(REFUSED);
  });

  test('once a generator has given it, or in a later element, is refused', async () => {
    const [given, earlier] = [fragile(way), fragile(way)];
    const call = absorbStream(s, yielding(given.data));
    given.vanish();
    await expect(call).rejects.toMatchObject(REFUSED);
    await expect(
      digestManyParallel(s, arrayWithGetter([earlier.data], earlier.vanish, 'x')),
    ).rejects.toMatchObject(REFUSED);
  });
});

test('an array may grow during the call, but not lose its chunks', async () => {
  const [growing, emptied] = [
    ['a', 'b'],
    ['a', 'b'],
  ];
  const calls = [absorbStream(s, growing), absorbStream(s, emptied)];
  growing.push('c');
  emptied.length = 0;
  await expect(calls[1]).rejects.toMatchObject(REFUSED);
  expect(hexOf(await calls[0])).toBe(expectedSha3('abc'));
});

describe.each([absorbStream, absorbParallel])('%p', (absorbAll) => {
  const streamOf = (...chunks: string[]) =>
    new ReadableStream<string>({
      start(controller) {
        chunks.forEach((chunk) => controller.enqueue(chunk));
        controller.close();
      },
    });

  test.each<[string, (stream: ReadableStream) => Promise<unknown>]>([
    ['was cancelled', (stream) => stream.cancel()],
    ['was piped to its end', (stream) => stream.pipeTo(new WritableStream())],
    ['was iterated to its end', (stream) => Readable.from(stream as any).toArray()],
  ])('refuses a web stream that %s', async (_, spend) => {
    for (const stream of [streamOf('a', 'bc'), new Blob(['abc']).stream()]) {
      await spend(stream);
      await expect(absorbAll(s, stream)).rejects.toMatchObject(REFUSED);
    }
  });

  test('takes a web stream that is truly empty, and the rest of one whose start was read', async () => {
    const begun = streamOf('header', 'abc');
    const reader = begun.getReader();
    await reader.read();
    reader.releaseLock();
    expect([hexOf(await absorbAll(s, streamOf())), hexOf(await absorbAll(s, begun))]).toEqual(
      ['', 'abc'].map(expectedSha3),
    );
  });

  test('refuses a closed web stream where Response cannot say whether it was read', async () => {
    const response = jest.spyOn(globalThis, 'Response').mockImplementation(() => JSON.parse(''));
    const stream = streamOf('abc');
    await stream.cancel();
    const ofAnotherHost = { locked: false, getReader: () => stream.getReader() } as ReadableStream;
    await expect(absorbAll(s, ofAnotherHost)).rejects.toMatchObject(REFUSED);
    expect(response).toHaveBeenCalled();
    response.mockRestore();
  });

  test('rejects for a Node stream that was destroyed', async () => {
    await expect(absorbAll(s, Readable.from(['abc']).destroy())).rejects.toBeDefined();
  });
});

test('a vast array of holes is refused at its first', async () => {
  const holes = new Array(2 ** 32 - 1);
  await expect(absorbStream(s, holes)).rejects.toMatchObject(REFUSED);
  await expect(digestManyParallel(s, holes, 32, {})).rejects.toMatchObject(REFUSED);
});
