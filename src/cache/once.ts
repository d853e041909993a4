/** Wraps `make` so that it runs at first use, and not again once it has returned. */
export function once<T>(make: () => T): () => T {
  let made: readonly [T] | undefined;
  return () => (made ??= [make()])[0];
}
