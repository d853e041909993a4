import { digest, sha3_256 } from 'keccak-sponge';
import { absorbStream, absorbThrough } from 'keccak-sponge/stream';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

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
