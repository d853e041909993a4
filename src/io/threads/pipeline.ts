import type { Bytes } from '../../index';
import type { Operation } from '../stream/operation';
import { findWorker } from './pool';
import type { Job } from './protocol';

/** About how much one job holds: long enough to hide a message between threads, short enough to stay in cache. */
export const JOB_BYTES = 1 << 20;

/** A job grows up to about this size so that no state of a wide backend idles, and then memory matters more. */
export const MOST_JOB_BYTES = 16 << 20;

// How far the other threads may run ahead of a slow one.
const MOST_WAITING = 64;

/**
 * One call's work, shared between the calling thread and `threads - 1` workers. The calling thread takes what the
 * workers have no room for, which saves copying it. Results reach `collect` in the order in which they were added.
 */
export class Pipeline<T> {
  readonly #waiting: { readonly result: T | Promise<T>; isDone: boolean }[] = [];
  readonly #spareBuffers: ArrayBuffer[] = [];

  constructor(
    private readonly operation: Operation,
    private readonly threads: number,
    private readonly collect: (result: T) => unknown,
  ) {}

  /** A buffer of `size` bytes or more for a job. */
  buffer(size: number): ArrayBuffer {
    const spare = this.#spareBuffers.pop();
    return spare !== undefined && spare.byteLength >= size ? spare : new ArrayBuffer(size);
  }

  /** The way to send one job to a worker at once, if one has room. Its digests must have `size` bytes in all. */
  worker(): ((job: Job, size: number) => Promise<Bytes>) | undefined {
    const send = findWorker(this.threads - 1);
    if (send === undefined) return undefined;
    return async (job, size) => {
      const { digests, buffer } = await send(job);
      if (digests.length !== size) {
        throw new Error(`keccak-sponge: a worker must send ${size} bytes of digests, got ${digests.length}`);
      }
      this.#spareBuffers.push(buffer);
      return digests;
    };
  }

  /** Adds the next result, and collects those that are due. */
  add(result: T | Promise<T>): Promise<void> {
    const entry = { result, isDone: false };
    this.#waiting.push(entry);
    // A worker's death must end the call even while it waits for something else, such as a silent source.
    Promise.resolve(result).then(
      () => (entry.isDone = true),
      (cause: unknown) => this.operation.fail(cause),
    );
    return this.#collectDownTo(MOST_WAITING);
  }

  /** Collects every result. */
  drain(): Promise<void> {
    return this.#collectDownTo(0);
  }

  async #collectDownTo(limit: number): Promise<void> {
    while (this.#waiting.length > limit || this.#waiting[0]?.isDone) {
      await this.collect(await this.operation.wait(this.#waiting[0].result));
      this.#waiting.shift();
    }
  }
}
