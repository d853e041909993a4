// What absorbStream and absorbParallel have in common: every kind of source, and every fault.
import { getEventListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import * as lib from '../../../src/index';
import { absorbStream } from '../../../src/io/stream/index';
import { absorbParallel } from '../../../src/io/threads/index';
import { expectedKt, hexOf, MIB, never, noise, sleep, startWorkers } from '../../support/async';

const data = noise(2 * MIB + 70_001);
const expected = expectedKt(data);
const pieces = [data.subarray(0, 5), data.subarray(5, 5), data.subarray(5, MIB + 9), data.subarray(MIB + 9)];
const s = lib.kt128.sponge();
const cause = new Error('the cause');

async function* generate(chunks: Iterable<any>) {
  yield* chunks;
}

function webStream(chunks: any[], cancel?: () => void, end = true) {
  const start = (controller: ReadableStreamDefaultController) => {
    chunks.forEach((chunk) => controller.enqueue(chunk));
    if (end) controller.close();
  };
  return new ReadableStream({ start, cancel });
}

const ONE_SHOT: Record<string, () => any> = {
  iterator: () => pieces.values(),
  'async generator': () => generate(pieces),
  'Node stream': () => Readable.from(pieces),
  'web stream': () => webStream(pieces),
};

/** Sources that give `chunks` and then stay open, with a way to ask whether they were closed. */
const OPEN_ENDED: Record<string, (chunks: any[]) => [any, () => boolean]> = {
  'async iterator'(chunks) {
    const close = jest.fn();
    const next = () => (chunks.length > 0 ? { value: chunks.shift() } : never());
    return [{ [Symbol.asyncIterator]: () => ({ next, return: close }) }, () => close.mock.calls.length === 1];
  },
  'Node stream'(chunks) {
    const stream = new PassThrough({ objectMode: true });
    chunks.forEach((chunk) => stream.write(chunk));
    return [stream, () => stream.destroyed];
  },
  'web stream'(chunks) {
    const cancel = jest.fn();
    return [webStream(chunks, cancel, false), () => cancel.mock.calls.length === 1];
  },
};

beforeAll(() => startWorkers());

describe.each([
  ['absorbStream', absorbStream],
  [
    'absorbParallel',
    (...[start, source, options]: Parameters<typeof absorbStream>) =>
      absorbParallel(start, source, { threads: 2, ...options }),
  ],
])('%s', (name, absorbAll) => {
  const refusal = (code: string, text = '') => ({
    code: `ERR_SPONGE_${code}`,
    message: expect.stringMatching(`^${name}: .*${text}`),
  });

  afterEach(async () => expect(hexOf(await absorbAll(s, data))).toBe(expected));

  test.each<[string, () => any]>([
    ['ArrayBuffer', () => data.slice().buffer],
    ['DataView', () => new DataView(lib.concat('xyz', data).buffer, 3)],
    ['Blob', () => new Blob(pieces)],
    ['array', () => pieces],
    ...Object.entries(ONE_SHOT),
  ])('reads a whole %s', async (_, open) => {
    expect(hexOf(await absorbAll(s, open()))).toBe(expected);
  });

  test('reads long text without cutting a surrogate pair', async () => {
    const text = `a${'😀'.repeat(MIB)}`;
    expect(hexOf(await absorbAll(s, ['é', text]))).toBe(expectedKt(Buffer.from(`é${text}`)));
  });

  test('is done with a chunk before it asks for the next', async () => {
    const buffer = new Uint8Array(300_000);
    function* reusing() {
      for (let at = 0; at < data.length; at += buffer.length) {
        const chunk = data.subarray(at, at + buffer.length);
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
        buffer.fill(0xee);
      }
    }
    expect(hexOf(await absorbAll(s, reusing()))).toBe(expected);
  });

  test('reports checkpoints from which the hash resumes', async () => {
    const saved: Uint8Array[] = [];
    const onProgress = async (soFar: lib.Absorbing) => {
      await sleep(1);
      saved.push(lib.exportState(soFar));
      lib.wipe(soFar);
    };
    expect(hexOf(await absorbAll(s, pieces, { onProgress }))).toBe(expected);
    const checkpoints = saved.map((bytes) => lib.importState(bytes, 'absorbing'));
    const positions = checkpoints.map(({ position }) => position);
    expect(positions.length).toBeGreaterThan(2);
    expect(positions).toEqual([...new Set(positions)].sort((a, b) => a - b));
    expect(positions.at(-1)).toBe(data.length);
    for (const soFar of checkpoints)
      expect(hexOf(lib.absorb(soFar, data.subarray(soFar.position)))).toBe(expected);
  });

  test('gives a value of its own, even for an empty source, and lets the caller wipe its argument', async () => {
    const start = lib.kt128.sponge();
    const results = [absorbAll(start, []), absorbAll(start, generate(pieces))];
    lib.wipe(start);
    expect((await Promise.all(results)).map(hexOf)).toEqual([expectedKt(new Uint8Array()), expected]);
  });

  test('keeps overlapping calls apart', async () => {
    const messages = [0, 1, 2, 3].map((skip) => data.subarray(skip));
    const results = await Promise.all(messages.map((message) => absorbAll(s, message)));
    expect(results.map(hexOf)).toEqual(messages.map(expectedKt));
  });

  test.each([0, 100, 3 * MIB])('lets a timer abort an endless source of %d-byte chunks', async (size) => {
    const chunk = new Uint8Array(size);
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield chunk;
      } finally {
        isClosed = true;
      }
    }
    const signal = AbortSignal.timeout(5);
    await expect(absorbAll(s, endless(), { signal })).rejects.toMatchObject({ name: 'TimeoutError' });
    expect([isClosed, getEventListeners(signal, 'abort')]).toEqual([true, []]);
  });

  describe.each(Object.keys(OPEN_ENDED))('rejects, and closes a %s,', (kind) => {
    async function fails(error: object, chunks: any[], options?: any, start: any = s) {
      const [source, isClosed] = OPEN_ENDED[kind](chunks);
      await expect(absorbAll(start, source, options)).rejects.toMatchObject(error);
      expect(isClosed()).toBe(true);
    }

    test('when aborted while the source is silent', () =>
      fails({ name: 'TimeoutError' }, [data], { signal: AbortSignal.timeout(20) }));
    test('when aborted beforehand', () => fails(cause, [], { signal: AbortSignal.abort(cause) }));
    test('at a chunk of the wrong type', () => fails(refusal('INPUT', 'chunk.*got number'), [data, 7]));
    test('at half a surrogate pair', () => fails(refusal('INPUT', 'surrogate'), ['\ud83d', '\ude00']));
    test('when onProgress rejects', () => fails(cause, [data], { onProgress: () => Promise.reject(cause) }));
    test('at an unknown option', () => fails(refusal('OPTION', 'onprogress'), [], { onprogress: jest.fn() }));
    test('at a signal that is none', () =>
      fails(refusal('INPUT', 'signal'), [], { signal: new AbortController() }));
    test('at an onProgress that is no function', () =>
      fails(refusal('INPUT', 'onProgress'), [], { onProgress: 1 }));
    test('at a padded sponge', () => fails(refusal('PHASE'), [], undefined, lib.pad(s)));
    test('at a TupleHash sponge', () =>
      fails(refusal('UNSUPPORTED'), [], undefined, lib.tuplehash128.sponge(32)));
  });

  test('rejects with the error of a source', async () => {
    async function* failing() {
      yield data;
      throw cause;
    }
    await expect(absorbAll(s, failing())).rejects.toBe(cause);
    await expect(absorbAll(s, Readable.from(failing()))).rejects.toBe(cause);
    await expect(absorbAll(s, new ReadableStream({ pull: (c) => c.error(cause) }))).rejects.toBe(cause);
    await expect(absorbAll(s, createReadStream('no such file'))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('rejects a Node stream that is destroyed before its end', async () => {
    const stream = new PassThrough();
    setTimeout(() => stream.destroy(), 1);
    await expect(absorbAll(s, stream)).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
  });

  test.each([never, () => Promise.reject(new Error('closing'))])(
    'keeps the cause when closing hangs or fails',
    async (close) => {
      const source = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(cause), return: close }) };
      await expect(absorbAll(s, source)).rejects.toBe(cause);
    },
  );

  test('rejects when a buffer is detached halfway', async () => {
    const doomed = new Uint8Array(4 * MIB);
    const onProgress = () => doomed.length > 0 && structuredClone(doomed, { transfer: [doomed.buffer] });
    await expect(absorbAll(s, doomed, { onProgress })).rejects.toMatchObject(refusal('INPUT', 'detached'));
  });

  test.each(Object.keys(ONE_SHOT))('refuses a used-up %s', async (kind) => {
    const source = ONE_SHOT[kind]();
    await absorbAll(s, source);
    await expect(absorbAll(s, source)).rejects.toMatchObject(refusal('INPUT', 'used up'));
  });

  test('refuses a Node stream that was read elsewhere', async () => {
    const stream = Readable.from(pieces);
    await stream.toArray();
    await expect(absorbAll(s, stream)).rejects.toMatchObject(refusal('INPUT', 'used up'));
  });

  test.each<any>(['file.txt', new String('text'), null, undefined, 5, {}, Promise.resolve(data)])(
    'refuses a source of the wrong type (%#)',
    (source) => expect(absorbAll(s, source)).rejects.toMatchObject(refusal('INPUT', 'source must be')),
  );
});
