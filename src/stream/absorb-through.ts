import { checkInput } from '../bytes/input';
import { refuseExtraOptions } from '../errors/options';
import { absorb, type Absorbing, wipe } from '../index';
import { cloneOf } from '../sponge/value';
import { Operation } from './operation';
import { piecesOf } from './pieces';

const CALLER = 'absorbThrough';

/**
 * A web stream that passes each chunk on unchanged, and absorbs it on the way. Its `sponge` is `s` after all of them.
 * That rejects with the cause if the stream is aborted or cancelled first, or gets a chunk that is no input.
 *
 * @example
 * const through = absorbThrough(sha3_256.sponge());
 * await request.body.pipeThrough(through).pipeTo(file);
 * const hash = digest(await through.sponge);
 */
export function absorbThrough<Chunk extends ArrayBufferView = Uint8Array>(
  s: Absorbing,
): TransformStream<Chunk, Chunk> & { readonly sponge: Promise<Absorbing> } {
  refuseExtraOptions(CALLER, arguments, 1);
  let soFar = cloneOf(CALLER, s);
  const operation = new Operation();
  const [sponge, resolve, reject] = withResolvers<Absorbing>();
  // The pipe reports a failure too, and its user may never get to `sponge`.
  sponge.catch(() => wipe(soFar));

  const through = new TransformStream<Chunk, Chunk>({
    async transform(chunk, controller) {
      for (const piece of piecesOf(CALLER, checkInput(CALLER, 'each chunk', chunk))) {
        await operation.pace(piece.length);
        const before = soFar;
        soFar = absorb(before, piece);
        wipe(before);
      }
      controller.enqueue(chunk);
    },
    flush: () => resolve(soFar),
  });
  const readable = watched(through.readable, (cause) => {
    operation.fail(cause);
    reject(cause ?? new Error(`${CALLER}: the stream was aborted or cancelled`));
  });
  Object.defineProperty(through, 'readable', { value: readable });
  return Object.assign(through, { sponge });
}

/** The same chunks, as fast as they are read. Not every host tells a transformer that its stream has failed. */
function watched<Chunk>(
  source: ReadableStream<Chunk>,
  onFailure: (cause: unknown) => void,
): ReadableStream<Chunk> {
  const reader = source.getReader();
  return new ReadableStream<Chunk>(
    {
      start(controller) {
        reader.closed.catch((cause: unknown) => {
          onFailure(cause);
          controller.error(cause);
        });
      },
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel(reason: unknown) {
        onFailure(reason);
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

function withResolvers<T>(): readonly [Promise<T>, (value: T) => void, (cause: unknown) => void] {
  let resolve!: (value: T) => void;
  let reject!: (cause: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return [promise, resolve, reject];
}
