// What `#next-turn` is in an edge runtime, where `setImmediate` and `MessageChannel` may exist only to throw.

/** Resolves after timers and I/O have had their turn. Under the fake timers of a test, it resolves at once. */
export function nextTurn(): Promise<void> {
  // These are the marks that jest, vitest and sinon put on their fakes, which would never call back.
  if ('clock' in setTimeout || '_isMockFunction' in setTimeout) return Promise.resolve();
  return new Promise((resolve) => setTimeout(resolve, 0));
}
