// Web streams and blobs, in whose details hosts differ.
import { digest, isSpongeError, kt128, pad, sha3_256, toHex } from 'keccak-sponge';
import { absorbStream, absorbThrough, squeezeStream } from 'keccak-sponge/stream';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

/** A blob and a stream go in, and a stream comes out. */
export async function checkStreams(): Promise<void> {
  for (const source of [new Blob(['a', 'bc']), new Blob(['abc']).stream()]) {
    const output = squeezeStream(pad(await absorbStream(sha3_256.sponge(), source)));
    const { value = new Uint8Array() } = await output.getReader().read();
    expectBytes('absorbStream and squeezeStream', value, ABC);
  }
}

/** Hosts differ in how they give a large blob, and in what they tell of a stream that is used up. */
export async function checkSources(): Promise<void> {
  const large = new Uint8Array(17 << 20);
  for (let at = 0; at < large.length; at += 4093) large[at] = at;
  const fromBlob = await absorbStream(kt128.sponge(), new Blob(['', large]));
  expectBytes('a large blob', digest(fromBlob, 32), toHex(kt128(large, 32)));

  const cancelled = new ReadableStream({ start: (controller) => controller.enqueue(large) });
  await cancelled.cancel();
  const outcome = await absorbStream(sha3_256.sponge(), cancelled).catch((error: unknown) => error);
  if (!isSpongeError(outcome)) throw new Error('A cancelled stream was not refused');
  const empty = new ReadableStream({ start: (controller) => controller.close() });
  expectBytes('an empty stream', digest(await absorbStream(sha3_256.sponge(), empty)), toHex(sha3_256('')));
}

/** Hosts differ in what they tell a transformer of a stream that fails. */
export async function checkThrough(): Promise<void> {
  const through = absorbThrough(sha3_256.sponge());
  const passed = await absorbStream(sha3_256.sponge(), new Blob(['a', 'bc']).stream().pipeThrough(through));
  expectBytes('what absorbThrough passed on', digest(passed), ABC);
  expectBytes('absorbThrough', digest(await through.sponge), ABC);

  const fail = (): Promise<never> => Promise.reject(new Error('planted'));
  for (const [source, sink] of [
    [{ pull: fail }, {}],
    [{ pull: (controller) => controller.enqueue(new Uint8Array(1)) }, { write: fail }],
  ] satisfies [UnderlyingDefaultSource<Uint8Array>, UnderlyingSink][]) {
    const failing = absorbThrough(sha3_256.sponge());
    const piped = new ReadableStream<Uint8Array>(source)
      .pipeThrough(failing)
      .pipeTo(new WritableStream(sink));
    for (const outcome of await Promise.allSettled([piped, failing.sponge])) {
      if (outcome.status === 'rejected' && String(outcome.reason).includes('planted')) continue;
      throw new Error('absorbThrough hid the failure of a stream');
    }
  }
}
