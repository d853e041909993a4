/** Wraps `make`, so that it runs once for each whole number below `limit`. Callers share what it makes for those. */
export function keptBelow<T>(limit: number, make: (x: number) => T): (x: number) => T {
  let kept: (T | undefined)[] | undefined;
  return (x) => (x < limit ? ((kept ??= new Array(limit))[x] ??= make(x)) : make(x));
}
