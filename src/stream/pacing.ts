/** The most bytes that are hashed between two turns of the event loop: about two milliseconds of work. */
export const PIECE = 1 << 20;

// What a chunk counts for, however short, so that a source of empty chunks does not starve the event loop.
const CHUNK_COST = 512;

/** Resolves after timers and I/O have had their turn, which no promise alone gives them. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') setImmediate(resolve);
    else if (typeof MessageChannel !== 'function') setTimeout(resolve, 0);
    else {
      // Browsers delay nested timers by 4 ms, and far longer in a hidden tab.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    }
  });
}

/** Returns a function that counts the bytes of work done, and says when the event loop is due a turn. */
export function pacer(): (bytes: number) => boolean {
  let sinceTurn = 0;
  return (bytes) => {
    sinceTurn += bytes + CHUNK_COST;
    if (sinceTurn < PIECE) return false;
    sinceTurn = 0;
    return true;
  };
}
