// User code, such as a getter or a callback, can run between the check of an input and its use. If that code detaches or
// shrinks the buffer, the input would be hashed as empty or short, with no error. These functions notice the change.
import { spongeError } from './errors';
import { isBytesLike, isPlainBytes } from './input';

/** The number of bytes in a view or a buffer, or −1 for any other value. */
export function currentSize(value: unknown): number {
  if (isPlainBytes(value)) return value.length;
  if (!isBytesLike(value)) return -1;
  try {
    return value.byteLength;
  } catch {
    // A `DataView` throws once its buffer is detached.
    return 0;
  }
}

/** Throws unless `value` still has the `size` that {@link currentSize} gave. */
export function checkSize(caller: string, value: unknown, size: number): void {
  if (currentSize(value) !== size) throw inputChanged(caller);
}

/** Pairs each input with its current size. It stops at an element that is no input, since the call will fail there. */
export function withSizes(inputs: Iterable<unknown>): (readonly [input: unknown, size: number])[] {
  const pairs: (readonly [unknown, number])[] = [];
  for (const input of inputs) {
    const size = currentSize(input);
    if (size < 0 && typeof input !== 'string') break;
    pairs.push([input, size]);
  }
  return pairs;
}

/** Returns `run()`, which may run user code. Throws if that changed the size of one of `inputs`. */
export function guardSizes<T>(caller: string, inputs: readonly unknown[], run: () => T): T {
  const before = withSizes(inputs);
  const result = run();
  for (const [input, size] of before) checkSize(caller, input, size);
  return result;
}

/** The error for an input whose size changed during a call. */
export function inputChanged(caller: string): Error {
  const problem = 'a buffer must stay readable during the call, got one that shrank or detached';
  return spongeError('INPUT', caller, problem);
}
