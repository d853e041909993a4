import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { absorb, digest, pad, sha3_256, tuplehash128, wipe } from '../../../src/index';
import { absorbThrough } from '../../../src/io/stream/index';
import { onEveryBackend } from '../../support/backends';
import { code, detachedBytes } from '../../support/core/refusals';
import { bytesAt, hex, noise } from '../../support/core/samples';

const expected = (...chunks: (string | Uint8Array)[]) =>
  chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha3-256')).digest('hex');
const streamOf = (chunks: Iterable<unknown>) => (ReadableStream as any).from(chunks) as ReadableStream;
const turn = () => new Promise(setImmediate);
const CAUSE = new Error('the cause');

onEveryBackend(() => {
  test('it passes on the very chunks, and its sponge has taken them', () =>
    fc.assert(
      fc.asyncProperty(fc.array(bytesAt(136)), async (chunks) => {
        const through = absorbThrough(absorb(sha3_256.sponge(), 'first'));
        const [before, passed] = [chunks.map(hex), [] as Uint8Array[]];
        await streamOf(chunks)
          .pipeThrough(through)
          .pipeTo(new WritableStream({ write: (chunk) => void passed.push(chunk) }));
        expect(passed.map((chunk, index) => chunk === chunks[index] && hex(chunk))).toEqual(before);
        expect(hex(digest(await through.sponge))).toBe(expected('first', ...chunks));
      }),
      { numRuns: 30 },
    ));
});

test('it is a TransformStream, and `s` may be wiped meanwhile', async () => {
  const s = sha3_256.sponge();
  const through = absorbThrough(s);
  wipe(s);
  expect(through).toBeInstanceOf(TransformStream);
  expect(await new Response(new Blob(['abc']).stream().pipeThrough(through)).text()).toBe('abc');
  expect(hex(digest(await through.sponge))).toBe(expected('abc'));
});

test('a chunk is hashed before its reader can change it, and a long one lets the event loop turn', async () => {
  const [through, long] = [absorbThrough(sha3_256.sponge()), noise(3 << 20)];
  const wanted = expected(long);
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await streamOf([long])
    .pipeThrough(through)
    .pipeTo(new WritableStream({ write: (chunk) => void chunk.fill(0) }));
  expect([hasTurned, hex(digest(await through.sponge))]).toEqual([true, wanted]);
});

test('its readable side closes with its writable side, with no further read', async () => {
  const through = absorbThrough(sha3_256.sponge());
  await through.writable.close();
  await through.readable.getReader().closed;
  expect(hex(digest(await through.sponge))).toBe(expected());
}, 2000);

test('it takes no more than is read', async () => {
  let made = 0;
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(noise(++made)) });
  const reader = endless.pipeThrough(absorbThrough(sha3_256.sponge())).getReader();
  await reader.read();
  await turn();
  expect(made).toBeLessThan(5);
  await reader.cancel();
});

describe('the sponge rejects with the cause', () => {
  test('of a source that fails', async () => {
    const through = absorbThrough(sha3_256.sponge());
    const source = new ReadableStream({
      start: (controller) => controller.enqueue(noise(1)),
      pull: () => Promise.reject(CAUSE),
    });
    await expect(source.pipeThrough(through).pipeTo(new WritableStream())).rejects.toBe(CAUSE);
    await expect(through.sponge).rejects.toBe(CAUSE);
  });

  test('of a destination that fails, which cancels the source', async () => {
    const [through, cancel] = [absorbThrough(sha3_256.sponge()), jest.fn()];
    const source = new ReadableStream({ pull: (controller) => controller.enqueue(noise(1)), cancel });
    const destination = new WritableStream({ write: () => Promise.reject(CAUSE) });
    await expect(source.pipeThrough(through).pipeTo(destination)).rejects.toBe(CAUSE);
    await expect(through.sponge).rejects.toBe(CAUSE);
    await turn();
    expect(cancel.mock.calls).toEqual([[CAUSE]]);
  });

  test('of an abort that nothing reads', async () => {
    const through = absorbThrough(sha3_256.sponge());
    await through.writable.abort(CAUSE);
    await expect(through.sponge).rejects.toBe(CAUSE);
  });

  test('of an abort while a chunk waits for a reader', async () => {
    const through = absorbThrough(sha3_256.sponge());
    const writer = through.writable.getWriter();
    const written = writer.write(noise(1));
    await turn();
    const settled = await Promise.allSettled([through.sponge, written, writer.abort(CAUSE)]);
    expect(settled.slice(0, 2)).toEqual(new Array(2).fill({ status: 'rejected', reason: CAUSE }));
  }, 2000);

  test('or with an error of its own, if there is none', async () => {
    const [aborted, cancelled] = [absorbThrough(sha3_256.sponge()), absorbThrough(sha3_256.sponge())];
    await Promise.all([aborted.writable.abort(), cancelled.readable.cancel()]);
    for (const { sponge } of [aborted, cancelled])
      await expect(sponge).rejects.toHaveProperty('message', expect.stringContaining('abort'));
  });
});

test.each([[5], [null], [[1]], [detachedBytes()]])('the bad chunk %# fails the stream', async (chunk) => {
  const through = absorbThrough(sha3_256.sponge());
  const piped = streamOf([chunk]).pipeThrough(through).pipeTo(new WritableStream());
  for (const promise of [piped, through.sponge]) await expect(promise).rejects.toThrow(code('INPUT'));
});

test('bad arguments are refused at once', () => {
  expect(() => absorbThrough(sha3_256 as any)).toThrow(code('INPUT'));
  expect(() => absorbThrough(pad(sha3_256.sponge()) as any)).toThrow(code('PHASE'));
  expect(() => absorbThrough(tuplehash128.sponge(32))).toThrow(code('UNSUPPORTED'));
  expect(() => (absorbThrough as any)(sha3_256.sponge(), { signal: undefined })).toThrow(code('OPTION'));
});
