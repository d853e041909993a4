// Blocking reads and writes. They start sooner than Node's streams, and a failed one throws where it happens.
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync, writeSync } from 'node:fs';
import { codeOf } from '../failure';
import { asFileName, pathOf, STDIN } from './names';

const CHUNK_SIZE = 256 << 10;

let isStdinRead = false;

/** Whether a descriptor is a terminal. The first test spares most runs the loading of `node:tty`. */
export function isTerminal(fd: 0 | 1 | 2): boolean {
  if (!fstatSync(fd).isCharacterDevice()) return false;
  return (fd === 0 ? process.stdin : fd === 1 ? process.stdout : process.stderr).isTTY === true;
}

/** What the system knows of a file, or of standard input. */
export function statsOf(name: string): Stats {
  return name === STDIN ? fstatSync(0) : statSync(pathOf(name));
}

/** Like {@link statsOf}, but a fault is left for the reading to report. */
export function statsIfAny(name: string): Stats | undefined {
  try {
    return name === STDIN ? fstatSync(0) : statSync(pathOf(name), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether this path is another name of standard input. */
export function isStdinPath(path: string): boolean {
  return /^\/(dev\/stdin|(dev|proc\/self)\/fd\/0)$/.test(path) || isStdinPipe(asFileName(path));
}

/** Refuses a second reading of standard input, which would find it empty. Call it before reading any input. */
export function noteReading(name: string): void {
  if (name !== STDIN && !isStdinPipe(name)) return;
  if (isStdinRead) throw new Error('standard input was already read');
  isStdinRead = true;
}

/** Writes all of `bytes`. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(fd, bytes, at));
}

/** The contents of a file, or of standard input. Each chunk is overwritten by the next. */
export function* readChunks(name: string): Generator<Buffer> {
  noteReading(name);
  if (name === STDIN) return yield* chunksOf(0);
  const fd = openSync(pathOf(name), 'r');
  try {
    yield* chunksOf(fd);
  } finally {
    closeSync(fd);
  }
}

/** Joins the chunks, or returns undefined as soon as they pass `limit` bytes. */
export function joinUpTo(limit: number, chunks: Iterable<Buffer>): Buffer | undefined {
  const copies: Buffer[] = [];
  let size = 0;
  for (const chunk of chunks) {
    if ((size += chunk.length) > limit) return undefined;
    copies.push(Buffer.from(chunk));
  }
  return Buffer.concat(copies);
}

function isStdinPipe(name: string): boolean {
  const named = statsIfAny(name);
  if (!named?.isFIFO() && !named?.isSocket()) return false;
  const stdin = statsIfAny(STDIN);
  // Windows gives no pipe an id.
  return named.ino !== 0 && named.ino === stdin?.ino && named.dev === stdin.dev;
}

/** The rest of an open file, or all from `position` on. Each chunk is overwritten by the next. */
export function* chunksOf(fd: number, position: number | null = null): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (let size; (size = whenReady(() => readSync(fd, buffer, 0, CHUNK_SIZE, position))) > 0;) {
    if (position !== null) position += size;
    yield buffer.subarray(0, size);
  }
}

/** An inherited pipe may be non-blocking, and then has to be tried again. On Windows, its end is an error. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
