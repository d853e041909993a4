import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { forEachPiece } from '../bytes/text-pieces';
import { byteLengthOf } from '../bytes/utf8';
import { checkLength } from '../errors/numbers';
import { spongeError } from '../errors/sponge-error';

// Text is encoded into runs of about this many bytes.
const TEXT_RUN = 65536;

/**
 * Joins a digest of `length` bytes for each `size` bytes of a message, and refuses a partial `unit`.
 * `digestRun` fills its second argument with the digests of the whole chunks in its first.
 */
export function mapChunks(
  caller: string,
  unit: string,
  message: Message,
  size: number,
  length: number,
  digestRun: (data: Uint8Array, output: Uint8Array) => void,
): Bytes {
  const count = wholeUnits(caller, 'data', unit, byteLengthOf(message), size);
  const output = new ByteArray(checkLength(caller, count * length, "the result's length"));
  if (typeof message !== 'string') {
    digestRun(message, output);
    return output;
  }
  const run = new ByteArray(size * Math.min(count, Math.ceil(TEXT_RUN / size)));
  let filled = 0;
  let done = 0;
  const flush = (): void => {
    digestRun(sliceOf(run, 0, filled), sliceOf(output, done * length, (filled / size) * length));
    done += filled / size;
    filled = 0;
  };
  try {
    forEachPiece(message, true, (piece) => {
      for (const byte of piece) {
        run[filled++] = byte;
        if (filled === run.length) flush();
      }
    });
    flush();
  } finally {
    run.fill(0);
  }
  return output;
}

/** How many units of `size` bytes are in argument `name`, which has `total` bytes and must leave none over. */
export function wholeUnits(caller: string, name: string, unit: string, total: number, size: number): number {
  if (total % size === 0) return total / size;
  throw spongeError('RANGE', caller, `${name} must be whole ${unit} of ${size} bytes, got ${total} bytes`);
}
