/** The most bytes that are hashed between two turns of the event loop: about two milliseconds of work. */
export const PIECE = 1 << 20;

// What a chunk counts for, however short, so that a source of empty chunks does not starve the event loop.
const CHUNK_COST = 512;

/** Asks the host to call `done` in a later turn of the event loop. */
type Ask = (done: () => void) => void;

// The host's functions that have called back, and so need no second way beside them.
const proven = /* @__PURE__ */ new WeakSet<object>();

/**
 * Resolves after timers and I/O have had their turn, which no promise alone gives them. A host's function may only
 * throw, as in an edge runtime, or wait for a fake clock. If none works, this resolves at once.
 */
export function nextTurn(): Promise<void> {
  const { setImmediate, MessageChannel, setTimeout } = globalThis;
  const ways: readonly (readonly [unknown, Ask])[] = [
    [setImmediate, (done) => setImmediate(done)],
    // Browsers delay nested timers by 4 ms, and far longer in a hidden tab.
    [MessageChannel, (done) => afterMessage(new MessageChannel(), done)],
    [setTimeout, (done) => setTimeout(done, 0)],
  ];
  return new Promise((resolve) => {
    let isAsked = false;
    for (const [host, ask] of ways) {
      if (typeof host !== 'function' || isFake(host)) continue;
      try {
        ask(() => {
          proven.add(host);
          resolve();
        });
      } catch {
        continue;
      }
      if (proven.has(host)) return;
      isAsked = true;
    }
    if (!isAsked) resolve();
  });
}

// These are the marks of the fake timers of jest, vitest and sinon.
function isFake(host: object): boolean {
  return 'clock' in host || '_isMockFunction' in host;
}

function afterMessage({ port1, port2 }: MessageChannel, done: () => void): void {
  const onMessage = (): void => {
    port1.close();
    done();
  };
  // To make a `MessageEvent`, Node 22 loads its HTTP client, which ends a process that has no WebAssembly.
  if ('once' in port1 && typeof port1.once === 'function') port1.once('message', onMessage);
  else port1.onmessage = onMessage;
  port2.postMessage(0);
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
