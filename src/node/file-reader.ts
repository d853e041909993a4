import { closeSync, constants, open as openDescriptor, type PathLike, type Stats } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { PIECE } from '../stream/pacing';
import type { Reader } from '../stream/reader';

// Files such as those in /proc say that they are empty, and are not.
const MIN_BUFFER_SIZE = 16384;

const RETRY_MS = 5;

// Windows has the first alone.
const { O_RDONLY, O_NONBLOCK = 0, O_NOCTTY = 0 } = constants;

/** Reads the file, pipe or device at `path`, which is opened at the first read. */
export function readFile(path: PathLike): Reader {
  const closing = new AbortController();
  let mayBlock = true;
  async function* read(): AsyncGenerator<Uint8Array> {
    const stats = await stat(path);
    mayBlock = !stats.isFile();
    yield* stats.isFIFO() ? pipeChunks(path, closing.signal) : fileChunks(path, stats, closing.signal);
  }
  const chunks = read();
  return {
    next: () => chunks.next(),
    async close() {
      closing.abort();
      const closed = chunks.return(undefined).catch(() => undefined);
      if (!mayBlock) await closed;
    },
  };
}

/** Reads into one buffer while the other is hashed. */
async function* fileChunks(path: PathLike, stats: Stats, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const size = stats.isFile() ? Math.min(Math.max(stats.size, MIN_BUFFER_SIZE), PIECE) : PIECE;
  let [filling, spare] = [new Uint8Array(size), new Uint8Array(size)];
  // A read that waits on a silent terminal cannot be called off, and would keep the process alive.
  const file = await open(path, stats.isCharacterDevice() ? O_RDONLY | O_NONBLOCK | O_NOCTTY : O_RDONLY);
  try {
    for (let reading = readSome(file, filling, signal); ;) {
      const bytesRead = await reading;
      if (bytesRead === 0) return;
      [filling, spare] = [spare, filling];
      reading = readSome(file, filling, signal);
      // A failure is thrown at the next turn of this loop, if there is one.
      reading.catch(() => undefined);
      yield spare.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Waits until there is something to read, or the end. */
async function readSome(file: FileHandle, buffer: Uint8Array, signal: AbortSignal): Promise<number> {
  for (;;) {
    try {
      return (await file.read(buffer, 0, buffer.length, null)).bytesRead;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await sleep(RETRY_MS, undefined, { signal });
    }
  }
}

/** A plain read of a silent pipe cannot be called off, and would keep the process alive. A socket's can. */
async function* pipeChunks(path: PathLike, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const { Socket } = await import('node:net');
  // Only Linux tells a pipe that has had no writer yet from one that has ended, so elsewhere the open waits.
  const flags = O_RDONLY | (process.platform === 'linux' ? O_NONBLOCK : 0);
  const fd = await promisify(openDescriptor)(path, flags);
  if (signal.aborted) return closeSync(fd);
  yield* new Socket({ fd, readable: true, writable: false, signal });
}
