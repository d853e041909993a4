// Every kind of source, behind one way to read it and to close it.
import { tagOf, wrongType } from '../../core/bytes/errors';
import { isBytesLike } from '../../core/bytes/input';
import { checkSize, withSizes } from '../../core/bytes/sizes';
import type { BytesLike, Input } from '../../index';
import { readBlob } from './blob';
import { briefly, type Reader, readIterator, usedUp } from './reader';
import { readWebStream } from './web-stream';

/**
 * Where a message comes from. Every Node stream is an async iterable. A source may reuse its buffer, since each
 * chunk is done with before the next is asked for. A bare string, which may be a path, is refused.
 */
export type Source = BytesLike | Blob | ReadableStream<Input> | Iterable<Input> | AsyncIterable<Input>;

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded: boolean;
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

// What is left of a stream or an iterator would hash as a shorter message, with no error.
const consumed = /* @__PURE__ */ new WeakSet<object>();

// Hermes lacks the symbol, and Babel's async generators use this key there.
const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';

const EXPECTED = 'bytes, a Blob, a stream or an iterable of inputs (for text, pass [text])';

/** Opens a `source` argument. */
export function openSource(caller: string, source: unknown): Reader {
  if (typeof source !== 'object' || source === null || tagOf(source) === 'String') {
    throw wrongType(caller, 'source', EXPECTED, source);
  }
  if (isBytesLike(source)) return readPresent(caller, [source]);
  if (hasMethod<ReadableStream>(source, 'getReader'))
    return readWebStream(caller, claim(caller, source, source.locked));
  if (isBlob(source)) return readBlob(caller, source);
  if (hasMethod<AsyncIterable<unknown>>(source, ASYNC_ITERATOR)) {
    if (hasMethod<NodeStream>(source, 'destroy') && hasMethod<NodeStream>(source, 'on')) {
      return readNodeStream(claim(caller, source, source.readableEnded));
    }
    return readIterator(claim(caller, source[ASYNC_ITERATOR]()));
  }
  if (Array.isArray(source) || tagOf(source) === 'Set')
    return readPresent(caller, source as Iterable<unknown>);
  if (hasMethod<Iterable<unknown>>(source, Symbol.iterator)) {
    return readIterator(claim(caller, source[Symbol.iterator]()));
  }
  throw wrongType(caller, 'source', EXPECTED, source);
}

function hasMethod<T extends object>(value: object, name: keyof T): value is T {
  return typeof (value as T)[name] === 'function';
}

function isBlob(value: object): value is Blob {
  if (!('size' in value)) return false;
  return (
    hasMethod<Blob>(value, 'stream') ||
    (hasMethod<Blob>(value, 'slice') && ['Blob', 'File'].includes(tagOf(value)))
  );
}

function claim<T extends object>(caller: string, source: T, isSpent = false): T {
  if (isSpent || consumed.has(source)) throw usedUp(caller);
  consumed.add(source);
  return source;
}

/** Reads chunks that exist already, and so must keep until their turn the sizes that they have now. */
function readPresent(caller: string, chunks: Iterable<unknown>): Reader {
  const sizes = withSizes(chunks).map(([, size]) => size);
  function* checked(): Generator<unknown> {
    let count = 0;
    for (const chunk of chunks) {
      if (count < sizes.length) checkSize(caller, chunk, sizes[count]);
      count++;
      yield chunk;
    }
    if (count < sizes.length) throw usedUp(caller);
  }
  return readIterator(checked());
}

function readNodeStream(stream: NodeStream): Reader {
  // With no listener, an error before the first read or after the close would end the process.
  stream.on('error', () => undefined);
  const iterator = stream[ASYNC_ITERATOR]();
  // The iterator's own `return` would queue behind a read that may never end.
  return { next: () => iterator.next(), close: () => briefly(() => stream.destroy()) };
}
