/** A `Map` or a `WeakMap`. */
interface Cache<Key, T> {
  get(key: Key): T | undefined;
  set(key: Key, value: T): unknown;
}

/** What `cache` holds for `key`, which `make` supplies at first use. The cache never holds an unfinished entry. */
export function remembered<Key, T>(cache: Cache<Key, T>, key: Key, make: () => T): T {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
