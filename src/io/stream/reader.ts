import { nextTurn } from '#next-turn';
import { spongeError } from '../../core/bytes/errors';

/** One step of a source. */
export interface Step {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

/** An open source. */
export interface Reader {
  readonly next: () => Step | Promise<Step>;
  /** Gives the source up before its end. It never rejects, and never waits for a read that may not end. */
  readonly close: (cause: unknown) => Promise<void>;
}

/** Reads an iterator of either kind. */
export function readIterator(iterator: Iterator<unknown> | AsyncIterator<unknown>): Reader {
  return { next: () => iterator.next(), close: () => briefly(() => iterator.return?.()) };
}

/** Gives `close` one turn of the event loop. Its own error is dropped, since the first cause matters more. */
export async function briefly(close: () => unknown): Promise<void> {
  await Promise.race([(async () => close())(), nextTurn()]).catch(() => undefined);
}

/** The error for a source of which nothing, or not all, is left. */
export function usedUp(caller: string): Error {
  return spongeError(
    'INPUT',
    caller,
    'source must be unread, got one that is used up or locked by another reader',
  );
}
