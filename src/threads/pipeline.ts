import type { Bytes } from '../index';
import type { Operation } from '../stream/operation';
import { type Job, type Result, runJob } from './job';
import { dispatch, readyWorkers } from './pool';

/** About how much one job holds: long enough to hide a message between threads, short enough to stay in cache. */
export const JOB_BYTES = 1 << 20;

// Results come back in order, so a worker needs some jobs in hand to go on while an earlier one is slow.
const JOBS_PER_WORKER = 4;

/** One call's jobs in flight. Their number is bounded, and their digests reach `collect` in order. */
export class Pipeline {
  readonly #inFlight: Promise<Result>[] = [];
  readonly #spareBuffers: ArrayBuffer[] = [];

  constructor(
    private readonly operation: Operation,
    private readonly threads: number,
    private readonly collect: (digests: Bytes) => unknown,
  ) {}

  /** A buffer of `size` bytes or more for the next job. */
  buffer(size: number): ArrayBuffer {
    const spare = this.#spareBuffers.pop();
    return spare !== undefined && spare.byteLength >= size ? spare : new ArrayBuffer(size);
  }

  /** Starts a job, on this thread if no worker is ready, and waits until there is room for another. */
  async submit(job: Job): Promise<void> {
    const result = dispatch(job, this.threads) ?? Promise.resolve(runJob(job));
    // A death must end the call even while it waits for something else, such as a silent source.
    result.catch((cause: unknown) => this.operation.fail(cause));
    this.#inFlight.push(result);
    await this.#collectDownTo(JOBS_PER_WORKER * readyWorkers(this.threads));
  }

  /** Waits for every job. */
  drain(): Promise<void> {
    return this.#collectDownTo(0);
  }

  async #collectDownTo(limit: number): Promise<void> {
    while (this.#inFlight.length > limit) {
      const { digests, buffer } = await this.operation.wait(this.#inFlight.shift() as Promise<Result>);
      this.#spareBuffers.push(buffer);
      await this.collect(digests);
    }
  }
}
