// A transformer does not hear of every failure: not all hosts call its `cancel`, and none does while a chunk waits for a
// reader. So this stream has two ends of its own.
import { Operation } from './operation';

/** A stream that passes on each chunk once `see` is done with it, and a promise that settles as its input ends or it fails. */
export function passThrough<Chunk>(
  see: (chunk: Chunk, operation: Operation) => Promise<void>,
): readonly [TransformStream<Chunk, Chunk>, Promise<void>] {
  const [operation, end] = [new Operation(), deferred()];
  let demand = deferred();
  let input: WritableStreamDefaultController;
  let output: ReadableStreamDefaultController<Chunk>;

  function fail(cause: unknown): void {
    operation.fail(cause);
    output.error(cause);
    end.reject(cause);
  }

  const readable = new ReadableStream<Chunk>(
    {
      start: (controller) => void (output = controller),
      pull: () => demand.resolve(),
      cancel(reason: unknown) {
        fail(reason);
        input.error(reason);
      },
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<Chunk>({
    start(controller) {
      input = controller;
      // `abort` waits for a write in progress, and the signal does not.
      controller.signal?.addEventListener('abort', () => fail(controller.signal.reason));
    },
    async write(chunk) {
      try {
        await operation.wait(demand.promise);
        await see(chunk, operation);
        demand = deferred();
        output.enqueue(chunk);
      } catch (error) {
        fail(error);
        throw error;
      }
    },
    close() {
      output.close();
      end.resolve();
    },
    abort: fail,
  });

  const stream = new TransformStream<Chunk, Chunk>();
  // Its own ends see nothing, so it must not be transferred.
  stream.readable.getReader();
  Object.defineProperties(stream, { readable: { value: readable }, writable: { value: writable } });
  return [stream, end.promise];
}

interface Deferred {
  readonly promise: Promise<void>;
  readonly resolve: () => void;
  readonly reject: (cause: unknown) => void;
}

function deferred(): Deferred {
  let settlers!: Omit<Deferred, 'promise'>;
  const promise = new Promise<void>((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}
