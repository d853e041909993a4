import { nextTurn } from '#next-turn';
import { wrongType } from '../../core/bytes/errors';
import { isSpongeError } from '../../index';
import { pacer } from './pacing';

/** One asynchronous call, each of whose waits ends at once when the call is aborted or fails elsewhere. */
export class Operation {
  #failure: readonly [unknown] | undefined;
  #interrupt: ((cause: unknown) => void) | undefined;
  readonly #isTurnDue = pacer();

  /** Runs `work` as an operation that `signal`, an unchecked option, can abort. */
  static async run<T>(
    caller: string,
    signal: unknown,
    work: (operation: Operation) => Promise<T>,
  ): Promise<T> {
    const operation = new Operation();
    if (signal === undefined) return work(operation);
    if (!isAbortSignal(signal)) throw wrongType(caller, 'signal', 'an AbortSignal', signal);
    const abort = (): void => operation.fail(signal.reason ?? new Error(`${caller}: aborted`));
    if (signal.aborted) abort();
    operation.#throwIfFailed();
    signal.addEventListener('abort', abort);
    try {
      const result = await work(operation);
      operation.#throwIfFailed();
      return result;
    } finally {
      signal.removeEventListener('abort', abort);
    }
  }

  /** Rejects the current wait, and all later ones, with the first cause given. */
  fail(cause: unknown): void {
    this.#failure ??= [cause];
    this.#interrupt?.(this.#failure[0]);
  }

  /** Awaits `value`, one at a time. A `Promise.race` with one long-lived promise would leak at every call. */
  wait<T>(value: T | PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      Promise.resolve(value).then(resolve, reject);
      this.#throwIfFailed();
    });
  }

  /** Counts `bytes` of work on this thread, and lets the event loop turn if it is due. */
  pace(bytes: number): Promise<void> | undefined {
    this.#throwIfFailed();
    return this.#isTurnDue(bytes) ? this.wait(nextTurn()) : undefined;
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure[0];
  }
}

/** Runs a root function for `caller`, whose name then stands in that function's errors. */
export function onBehalfOf<T>(caller: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (isSpongeError(error)) error.message = error.message.replace(/^\w+/, caller);
    throw error;
  }
}

function isAbortSignal(value: unknown): value is AbortSignal {
  const signal = value as Partial<AbortSignal> | null;
  return typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function';
}
