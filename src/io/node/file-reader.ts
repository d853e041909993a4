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

/** A file that is open, and that nothing has read yet. */
export interface RegularFile {
  readonly descriptor: number;
  /** As it was just before it was opened. */
  readonly size: number;
  /** Takes the next `length` bytes, or fewer, from the reader. */
  readonly read: (length: number) => Promise<Uint8Array>;
  /** Has the reader go on from `position`. */
  readonly seek: (position: number) => void;
}

/** A reader that lends its file before the first read, if that is a regular one. */
export interface FileReader extends Reader {
  readonly regularFile: () => Promise<RegularFile | undefined>;
}

/** An open file or device, and where to read next: with `null`, at the system's own place in it. */
interface Cursor {
  readonly file: FileHandle;
  position: number | null;
}

/** Reads the file, pipe or device at `path`, which is opened at first need. */
export function readFile(path: PathLike): FileReader {
  const closing = new AbortController();
  let mayBlock = true;
  let opening: Promise<readonly [Stats, Cursor?]> | undefined;
  async function start(): Promise<readonly [Stats, Cursor?]> {
    const stats = await stat(path);
    mayBlock = !stats.isFile();
    // Only on Linux is a socket sure to see the end of a named pipe.
    if (stats.isFIFO() && process.platform === 'linux') return [stats];
    // A read that waits on a silent terminal cannot be called off, and would keep the process alive.
    const file = await open(path, stats.isCharacterDevice() ? O_RDONLY | O_NONBLOCK | O_NOCTTY : O_RDONLY);
    return [stats, { file, position: null }];
  }
  async function* read(): AsyncGenerator<Uint8Array> {
    const [stats, cursor] = await (opening ??= start());
    yield* cursor ? fileChunks(cursor, stats, closing.signal) : pipeChunks(path, closing.signal);
  }
  const chunks = read();
  return {
    next: () => chunks.next(),
    async regularFile() {
      const [stats, cursor] = await (opening ??= start());
      return cursor && stats.isFile() ? lend(cursor, stats.size, closing.signal) : undefined;
    },
    async close() {
      closing.abort();
      const closeFile = async (): Promise<void> => (await opening)?.[1]?.file.close();
      const closed = chunks
        .return(undefined)
        .finally(closeFile)
        .catch(() => undefined);
      if (!mayBlock) await closed;
    },
  };
}

function lend(cursor: Cursor, size: number, signal: AbortSignal): RegularFile {
  return {
    descriptor: cursor.file.fd,
    size,
    async read(length) {
      const buffer = new Uint8Array(length);
      return buffer.subarray(0, await readSome(cursor, buffer, signal));
    },
    seek: (position) => void (cursor.position = position),
  };
}

/** Reads into one buffer while the other is hashed. */
async function* fileChunks(cursor: Cursor, stats: Stats, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  try {
    const size = stats.isFile() ? Math.min(Math.max(stats.size, MIN_BUFFER_SIZE), PIECE) : PIECE;
    let [filling, spare] = [new Uint8Array(size), new Uint8Array(size)];
    for (let reading = readSome(cursor, filling, signal); ;) {
      const bytesRead = await reading;
      if (bytesRead === 0) return;
      [filling, spare] = [spare, filling];
      reading = readSome(cursor, filling, signal);
      // A failure is thrown at the next turn of this loop, if there is one.
      reading.catch(() => undefined);
      yield spare.subarray(0, bytesRead);
    }
  } finally {
    await cursor.file.close();
  }
}

/** Waits until there is something to read, or the end. */
async function readSome(cursor: Cursor, buffer: Uint8Array, signal: AbortSignal): Promise<number> {
  for (;;) {
    try {
      const { bytesRead } = await cursor.file.read(buffer, 0, buffer.length, cursor.position);
      if (cursor.position !== null) cursor.position += bytesRead;
      return bytesRead;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await sleep(RETRY_MS, undefined, { signal });
    }
  }
}

/** A plain read of a silent pipe cannot be called off, and would keep the process alive. A socket's can. */
async function* pipeChunks(path: PathLike, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const { Socket } = await import('node:net');
  const fd = await promisify(openDescriptor)(path, O_RDONLY | O_NONBLOCK);
  if (signal.aborted) return closeSync(fd);
  yield* new Socket({ fd, readable: true, writable: false, signal });
}
