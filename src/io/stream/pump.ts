// The loop that all asynchronous absorbing shares: read, cut, hand on, and clean up after any fault.
import { wrongType } from '../../core/bytes/errors';
import { type CheckedInput, checkInput } from '../../core/bytes/input';
import { readOptions, refuseExtraOptions } from '../../core/bytes/options';
import { checkSize, currentSize } from '../../core/bytes/sizes';
import { cloneOf } from '../../core/sponge/value';
import { absorb, type Absorbing, wipe } from '../../index';
import { Operation } from './operation';
import { piecesOf } from './pieces';
import type { Reader, Step } from './reader';

/** The options of every function that absorbs a source. */
export interface StreamOptions {
  /** Aborting it rejects the call with its reason, and closes the source. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Gets the sponge so far. Its `position` is the progress, and `exportState` makes it a checkpoint. If this
   * returns a promise, reading waits for it; if it throws, the call rejects.
   */
  readonly onProgress?: ((soFar: Absorbing) => unknown) | undefined;
}

/** The sponge so far, in one call. */
export interface Progress {
  readonly caller: string;
  readonly operation: Operation;
  readonly soFar: Absorbing;
  /** Whether there is an `onProgress`. */
  readonly isWatched: boolean;
  /** Makes `next` the sponge so far, wipes the one before it, and tells the caller. */
  readonly advance: (next: Absorbing) => Promise<unknown> | undefined;
}

/** Where the pieces of a source go. */
export interface Sink {
  /** Is done with `piece` when it settles. */
  readonly write: (piece: CheckedInput) => Promise<unknown> | undefined;
  readonly end?: () => Promise<unknown>;
}

/** How one public function differs from the others. */
export interface Plan<Key extends string> {
  readonly caller: string;
  /** Its options, beside those of {@link StreamOptions}. */
  readonly keys: readonly Key[];
  readonly sinkFor: (progress: Progress, options: Record<Key, unknown>) => Sink | Promise<Sink>;
}

/** A sink that absorbs each piece at once, on this thread. */
export function serialSink(progress: Progress): Sink {
  return { write: (piece) => progress.advance(absorb(progress.soFar, piece)) };
}

/** Absorbs all of `reader`, and closes it on any fault. `args` are all that the caller got. */
export async function pump<Key extends string>(
  plan: Plan<Key>,
  reader: Reader,
  s: Absorbing,
  given: unknown,
  args: IArguments,
): Promise<Absorbing> {
  const { caller } = plan;
  try {
    refuseExtraOptions(caller, args, 3);
    const options = readOptions(caller, given, [...plan.keys, 'signal', 'onProgress']);
    return await Operation.run(caller, options.signal, async (operation) => {
      const progress = trackProgress(caller, operation, s, options.onProgress);
      try {
        const sink = plan.sinkFor(progress, options);
        // With no wait, the source is first read before the call returns.
        await drainInto('then' in sink ? await sink : sink, reader, progress);
        return progress.soFar;
      } catch (error) {
        wipe(progress.soFar);
        throw error;
      }
    });
  } catch (error) {
    await reader.close(error);
    throw error;
  }
}

async function drainInto(sink: Sink, reader: Reader, { caller, operation }: Progress): Promise<void> {
  for (;;) {
    const pending = reader.next();
    // A chunk that is here already must outlast the wait.
    const size = currentSize((pending as Step | undefined)?.value);
    const { done, value } = await operation.wait(pending);
    if (done) break;
    const chunk = checkInput(caller, 'each chunk of source', value);
    if (size >= 0) checkSize(caller, chunk, size);
    for (const piece of piecesOf(caller, chunk)) {
      await sink.write(piece);
      await operation.pace(piece.length);
    }
  }
  await sink.end?.();
}

// The caller may wipe `s`, or what `onProgress` gets, while the work goes on. So neither is the value in use.
function trackProgress(caller: string, operation: Operation, s: Absorbing, onProgress: unknown): Progress {
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType(caller, 'onProgress', 'a function', onProgress);
  }
  const progress = {
    caller,
    operation,
    soFar: cloneOf(caller, s),
    isWatched: onProgress !== undefined,
    advance(next: Absorbing): Promise<unknown> | undefined {
      const hasMoved = next.position > progress.soFar.position;
      wipe(progress.soFar);
      progress.soFar = next;
      return hasMoved && onProgress ? operation.wait(onProgress(cloneOf(caller, next))) : undefined;
    },
  };
  return progress;
}
