// What `#next-turn` is in Node, Bun and Deno. Fake timers replace the global `setImmediate`, and leave this import alone.
import { setImmediate } from 'node:timers';

/** Resolves after timers and I/O have had their turn, which awaiting a promise does not give them. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
