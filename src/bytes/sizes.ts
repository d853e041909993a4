// A getter, a callback or an `await` lets other code run between an input's check and its use. If that code detaches
// or shrinks the buffer, a view of it reads as empty or short, with no error.
import { spongeError } from '../errors/sponge-error';
import { isBytesLike, isPlainBytes } from './input';

/** The number of bytes in a view or a buffer, or −1 for any other value. */
export function sizeNow(value: unknown): number {
  if (isPlainBytes(value)) return value.length;
  if (!isBytesLike(value)) return -1;
  try {
    return value.byteLength;
  } catch {
    // A `DataView` throws once its bytes are gone.
    return 0;
  }
}

/** Throws unless `value` is still of the `size` that {@link sizeNow} gave. */
export function checkSize(caller: string, value: unknown, size: number): void {
  if (sizeNow(value) !== size) throw vanished(caller);
}

/** Each input with its size, up to the first element that is no input, where its caller will stop too. */
export function measured(inputs: Iterable<unknown>): (readonly [input: unknown, size: number])[] {
  const pairs: (readonly [unknown, number])[] = [];
  for (const input of inputs) {
    const size = sizeNow(input);
    if (size < 0 && typeof input !== 'string') break;
    pairs.push([input, size]);
  }
  return pairs;
}

/** Returns `run()`, which may run a user's code, unless that changed the size of one of `inputs`. */
export function keeping<T>(caller: string, inputs: readonly unknown[], run: () => T): T {
  const before = measured(inputs);
  const result = run();
  for (const [input, size] of before) checkSize(caller, input, size);
  return result;
}

/** The error for input that is no longer what it was. */
export function vanished(caller: string): Error {
  return spongeError(
    'INPUT',
    caller,
    'a buffer must stay readable during the call, got one that shrank or detached',
  );
}
