// A blob's `stream()` is always right, but Node and Deno give each part that is in memory as one chunk, a whole
// copy of it. Slices are bounded, but a blob that is a file may have a wrong `size` and wrong slices.
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError, wrongType } from '../../core/bytes/errors';
import { type Reader, readIterator } from './reader';
import { readOwnStream } from './web-stream';

const SLICE_SIZE = 4 << 20;

// A copy of a smaller blob does no harm. Node takes the ends of a slice as signed 32-bit integers.
const MIN_SLICED = 16 << 20;
const MAX_SLICED = 2 ** 31 - 2;

let givesWholeParts: boolean | undefined;

/** Reads a blob in bounded memory. */
export function readBlob(caller: string, blob: Blob): Reader {
  if (typeof blob.stream !== 'function') return readIterator(slicesWithoutStream(caller, blob));
  // In Bun, to read a file's `size` first would cut its stream to that size, which in /proc is 0.
  const whole = readOwnStream(blob.stream());
  if (!(blob.size >= MIN_SLICED && blob.size <= MAX_SLICED)) return whole;
  const chunks = readIterator(slicesOrStream(blob, whole));
  return {
    next: chunks.next,
    close: (cause) => Promise.all([chunks.close(cause), whole.close(cause)]).then(),
  };
}

/** Slices for as long as they can be trusted, and then the rest of the `whole` stream. */
async function* slicesOrStream(blob: Blob, whole: Reader): AsyncGenerator<Uint8Array> {
  let taken = 0;
  if (await isWorthSlicing(blob).catch(() => false)) {
    for (let chunks; (chunks = await readSlice(blob, taken, Math.min(SLICE_SIZE, blob.size - taken)));) {
      yield* chunks;
      if ((taken += SLICE_SIZE) >= blob.size) return whole.close(undefined);
    }
  }
  for (let step; !(step = await whole.next()).done;) {
    const chunk = step.value as Uint8Array;
    if (taken < chunk.length) yield chunk.subarray(taken);
    taken = Math.max(0, taken - chunk.length);
  }
}

async function isWorthSlicing(blob: Blob): Promise<boolean> {
  givesWholeParts ??= (await readSlice(new Blob([new ByteArray(SLICE_SIZE)]), 0, SLICE_SIZE))?.length === 1;
  if (!givesWholeParts) return false;
  // A byte that is appended is at `size` just if that is the true size. No content can pass for both bytes.
  for (const mark of [0, 1]) {
    const found = await readSlice(new Blob([blob, ByteArray.of(mark)]), blob.size, 1);
    if (found?.[0][0] !== mark) return false;
  }
  return true;
}

/** The chunks of a slice, or nothing if it has the wrong size. One that is too long is not read to its end. */
async function readSlice(blob: Blob, start: number, size: number): Promise<Uint8Array[] | undefined> {
  const reader = readOwnStream(blob.slice(start, start + size).stream());
  const chunks: Uint8Array[] = [];
  let left = size;
  for (let step; left >= 0 && !(step = await reader.next()).done;) {
    const chunk = step.value as Uint8Array;
    if (chunk.length > 0) chunks.push(chunk);
    left -= chunk.length;
  }
  if (left < 0) await reader.close(undefined);
  return left === 0 ? chunks : undefined;
}

/** For jsdom and React Native. */
async function* slicesWithoutStream(caller: string, blob: Blob): AsyncGenerator<ArrayBuffer> {
  const { size } = blob;
  if (!(Number.isSafeInteger(size) && size >= 0))
    throw wrongType(caller, "source's size", 'a count of bytes', size);
  for (let start = 0; start < size; start += SLICE_SIZE) {
    const length = Math.min(SLICE_SIZE, size - start);
    const buffer = await bufferOf(caller, blob.slice(start, start + length));
    if (buffer.byteLength !== length) {
      throw spongeError(
        'INPUT',
        caller,
        `a slice of source must have ${length} bytes, got ${buffer.byteLength}`,
      );
    }
    yield buffer;
  }
}

function bufferOf(caller: string, blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  if (typeof FileReader !== 'function') {
    throw spongeError(
      'UNSUPPORTED',
      caller,
      'a Blob with no stream or arrayBuffer needs a global FileReader',
    );
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
