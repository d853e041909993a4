// Every kind of source, behind one way to read it and to close it.
import { isBytesLike } from '../bytes/input';
import { spongeError, tagOf, wrongType } from '../errors/sponge-error';
import type { BytesLike, Input } from '../index';
import { nextTurn } from './pacing';

/**
 * Where a message comes from. Every Node stream is an async iterable. A source may reuse its buffer, since each
 * chunk is done with before the next is asked for. A bare string, which may be a path, is refused.
 */
export type Source = BytesLike | Blob | ReadableStream<Input> | Iterable<Input> | AsyncIterable<Input>;

/** One step of a source. */
export interface Step {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

/** An open source. */
export interface Reader {
  readonly next: () => Step | Promise<Step>;
  /** Gives the source up before its end. It never rejects, and never waits for a read that may not end. */
  readonly close: (cause: unknown) => Promise<void>;
}

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded: boolean;
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

// What is left of a stream or an iterator would hash as a shorter message, with no error.
const consumed = /* @__PURE__ */ new WeakSet<object>();

const EXPECTED = 'bytes, a Blob, a stream or an iterable of inputs (for text, pass [text])';

/** Opens a `source` argument. */
export function openSource(caller: string, source: unknown): Reader {
  if (typeof source !== 'object' || source === null || tagOf(source) === 'String') {
    throw wrongType(caller, 'source', EXPECTED, source);
  }
  if (isBytesLike(source)) return readIterator([source].values());
  if (hasMethod<ReadableStream>(source, 'getReader'))
    return readWebStream(claim(caller, source, source.locked));
  if (hasMethod<Blob>(source, 'stream') && 'size' in source) return readWebStream(source.stream());
  if (hasMethod<AsyncIterable<unknown>>(source, Symbol.asyncIterator)) {
    if (hasMethod<NodeStream>(source, 'destroy') && hasMethod<NodeStream>(source, 'on')) {
      return readNodeStream(claim(caller, source, source.readableEnded));
    }
    return readIterator(claim(caller, source[Symbol.asyncIterator]()));
  }
  if (hasMethod<Iterable<unknown>>(source, Symbol.iterator)) {
    return readIterator(claim(caller, source[Symbol.iterator]()));
  }
  throw wrongType(caller, 'source', EXPECTED, source);
}

function hasMethod<T extends object>(value: object, name: keyof T): value is T {
  return typeof (value as T)[name] === 'function';
}

function claim<T extends object>(caller: string, source: T, isSpent = false): T {
  if (isSpent || consumed.has(source)) {
    throw spongeError(
      'INPUT',
      caller,
      'source must be unread, got one that is used up or locked by another reader',
    );
  }
  consumed.add(source);
  return source;
}

function readIterator(iterator: Iterator<unknown> | AsyncIterator<unknown>): Reader {
  return { next: () => iterator.next(), close: () => briefly(() => iterator.return?.()) };
}

function readWebStream(stream: ReadableStream<unknown>): Reader {
  const reader = stream.getReader();
  return { next: () => reader.read(), close: (cause) => briefly(() => reader.cancel(cause)) };
}

function readNodeStream(stream: NodeStream): Reader {
  // With no listener, an error before the first read or after the close would end the process.
  stream.on('error', () => undefined);
  const iterator = stream[Symbol.asyncIterator]();
  // The iterator's own `return` would queue behind a read that may never end.
  return { next: () => iterator.next(), close: () => briefly(() => stream.destroy()) };
}

/** Gives `close` one turn of the event loop. Its own error is dropped, since the first cause matters more. */
async function briefly(close: () => unknown): Promise<void> {
  await Promise.race([(async () => close())(), nextTurn()]).catch(() => undefined);
}
