// Wrappers that keep a function's results. Each stores a result only once it is complete.

/** Wraps `make`, so that it runs at first use, and not again once it has returned. */
export function once<T>(make: () => T): () => T {
  let made: readonly [T] | undefined;
  return () => (made ??= [make()])[0];
}

/** Wraps `make`, so that it runs once for each whole number below `limit`. Callers share those results. */
export function cachedBelow<T>(limit: number, make: (x: number) => T): (x: number) => T {
  let results: (T | undefined)[] | undefined;
  return (x) => (x < limit ? ((results ??= new Array(limit))[x] ??= make(x)) : make(x));
}

/** A `Map` or a `WeakMap`. */
interface Cache<Key, T> {
  get(key: Key): T | undefined;
  set(key: Key, value: T): unknown;
}

/** Returns what `cache` holds for `key`, and calls `make` to supply it at first use. */
export function cached<Key, T>(cache: Cache<Key, T>, key: Key, make: () => T): T {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
