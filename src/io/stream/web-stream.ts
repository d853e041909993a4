import { briefly, type Reader, type Step, usedUp } from './reader';

// The `closed` promise of a stream that is closed already calls back after one microtask, or in workerd two.
const MOST_TICKS = 4;

const NODE_IS_DISTURBED: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.stream.disturbed');

/** Reads a stream that the library itself opened. */
export function readOwnStream(stream: ReadableStream<unknown>): Reader {
  return readerOn(stream.getReader());
}

/** Reads a caller's stream. One that was cancelled or read to its end is refused: it would hash as empty. */
export function readWebStream(caller: string, stream: ReadableStream<unknown>): Reader {
  const reader = stream.getReader();
  const { next, close } = readerOn(reader);
  let isFirst = true;
  async function first(): Promise<Step> {
    isFirst = false;
    if (!(await isClosed(reader))) return next();
    reader.releaseLock();
    if (wasRead(stream)) throw usedUp(caller);
    return { done: true };
  }
  return { next: () => (isFirst ? first() : next()), close };
}

function readerOn(reader: ReadableStreamDefaultReader<unknown>): Reader {
  return { next: () => reader.read(), close: (cause) => briefly(() => reader.cancel(cause)) };
}

async function isClosed(reader: ReadableStreamDefaultReader<unknown>): Promise<boolean> {
  let isSettled = false;
  reader.closed.then(
    () => (isSettled = true),
    () => undefined,
  );
  for (let tick = 0; tick < MOST_TICKS && !isSettled; tick++) await Promise.resolve();
  return isSettled;
}

/** The one standard way to ask is that `Response` refuses such a body. It may take a body over, so this one is closed. */
function wasRead(stream: ReadableStream<unknown>): boolean {
  // Node says so itself, and where it has no WebAssembly, to touch `Response` would end the process.
  if (NODE_IS_DISTURBED in stream) return stream[NODE_IS_DISTURBED] === true;
  try {
    new Response(stream);
    return false;
  } catch {
    // With no usable `Response`, a refusal is safer than the digest of nothing.
    return true;
  }
}
