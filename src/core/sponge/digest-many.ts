// Many digests from one sponge. The backend takes them as a batch where it can. The rest go through copies of the state.
import { type Batch, digestEqualChunks, digestMessages } from '../backend/batches';
import { ByteArray, type Bytes, subarrayOf } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import { type CheckedInput, checkInput, type Input } from '../bytes/input';
import { checkInputs } from '../bytes/lists';
import { checkInteger, checkLength, MAX_TOTAL } from '../bytes/numbers';
import { refuseExtraArguments } from '../bytes/options';
import { zero, zeroingAfter } from '../bytes/secrets';
import { inputChanged } from '../bytes/sizes';
import { byteLengthOf, forEachChunk } from '../bytes/utf8';
import { checkDigestLength } from './digest';
import { absorbEach, changedCopies, guardFromCustom, padEach, squeezeEach } from './many';
import type { Immutable } from './modes/mode';
import { isPlainState, type SpongeState } from './state';
import { trailerPieces } from './trailer';
import type { Absorbing } from './types';
import { checkNotWiped, unwrapForBytes } from './value';

// These bound the memory for copies of the state, and for encoded text.
const COPIES_AT_ONCE = 256;
const TEXT_BYTES_AT_ONCE = 65536;

/**
 * `digest(absorb(s, input), length)` for each input, several at a time.
 *
 * @example
 * const tags = digestMany(kmac256.sponge(key, 32), messages);
 */
export function digestMany(s: Absorbing, inputs: readonly Input[], length?: number): Bytes[] {
  const caller = 'digestMany';
  refuseExtraArguments(caller, arguments, 3);
  const start = unwrapForBytes(caller, s);
  const size = checkDigestLength(caller, start.params, length);
  const messages = checkInputs(caller, inputs);
  checkNotWiped(caller, start);
  const batch = batchOf(start, size);
  const digests = batch ? digestMessages(batch, messages) : new Array<Bytes | undefined>(messages.length);
  const missing: number[] = [];
  for (let i = 0; i < digests.length; i++) if (digests[i] === undefined) missing.push(i);
  guardFromCustom(caller, [start], messages, () => {
    for (let first = 0; first < missing.length; first += COPIES_AT_ONCE) {
      const indices = missing.slice(first, first + COPIES_AT_ONCE);
      const some = indices.map((index) => messages[index]);
      digestByCopies(caller, start, some, size).forEach((digest, i) => (digests[indices[i]] = digest));
    }
  });
  return digests as Bytes[];
}

/**
 * The joined digests of each `chunkSize` bytes of `data`, with no array for each: one level of a Merkle tree is
 * one call. A partial chunk throws.
 */
export function digestChunks(s: Absorbing, data: Input, chunkSize: number, length?: number): Bytes {
  const caller = 'digestChunks';
  refuseExtraArguments(caller, arguments, 4);
  const start = unwrapForBytes(caller, s);
  const message = checkInput(caller, 'data', data);
  checkInteger(caller, 'chunkSize', chunkSize, 1, MAX_TOTAL);
  const size = checkDigestLength(caller, start.params, length);
  return mapChunks(caller, 'chunks', message, chunkSize, size, (bytes, output) => {
    const batch = batchOf(start, size);
    if (batch && digestEqualChunks(batch, bytes, chunkSize, output)) return;
    const total = bytes.length;
    for (let first = 0; first < total / chunkSize; first += COPIES_AT_ONCE) {
      // A custom permutation may have resized the data since the last chunks.
      if (bytes.length !== total) throw inputChanged(caller);
      const count = Math.min(total / chunkSize - first, COPIES_AT_ONCE);
      const chunks = Array.from({ length: count }, (_, i) =>
        subarrayOf(bytes, (first + i) * chunkSize, chunkSize),
      );
      digestByCopies(caller, start, chunks, size).forEach((digest, i) => {
        output.set(digest, (first + i) * size);
        zero(digest);
      });
    }
  });
}

/**
 * Returns `length` bytes for each `size` bytes of a message, joined. `digestAll(data, output)` supplies them for some whole
 * chunks. `unit` is what an error calls the chunks.
 */
export function mapChunks(
  caller: string,
  unit: string,
  message: CheckedInput,
  size: number,
  length: number,
  digestAll: (data: Uint8Array, output: Uint8Array) => void,
): Bytes {
  const count = countWhole(caller, 'data', unit, byteLengthOf(message), size);
  const output = new ByteArray(checkLength(caller, count * length, "the result's length"));
  if (typeof message !== 'string') {
    digestAll(message, output);
    return output;
  }
  // Text is encoded into a buffer of whole chunks, which is digested whenever it is full.
  zeroingAfter(new ByteArray(size * Math.min(count, Math.ceil(TEXT_BYTES_AT_ONCE / size))), (buffer) => {
    let [filled, done] = [0, 0];
    const flush = (): void => {
      digestAll(subarrayOf(buffer, 0, filled), subarrayOf(output, done * length, (filled / size) * length));
      done += filled / size;
      filled = 0;
    };
    const add = (byte: number): void => {
      buffer[filled++] = byte;
      if (filled === buffer.length) flush();
    };
    forEachChunk(message, (bytes) => bytes.forEach(add), true);
    flush();
  });
  return output;
}

/** How many units of `size` bytes are in the argument `name`, which has `total` bytes. Throws if some are left over. */
export function countWhole(caller: string, name: string, unit: string, total: number, size: number): number {
  if (total % size === 0) return total / size;
  throw spongeError('RANGE', caller, `${name} must be whole ${unit} of ${size} bytes, got ${total} bytes`);
}

function batchOf(state: Immutable<SpongeState>, length: number): Batch | undefined {
  return isPlainState(state)
    ? { start: state.mode, trailer: trailerPieces(state.trailer), length }
    : undefined;
}

/** Digests messages of any length with any kind of sponge, each on a copy of its state. */
function digestByCopies(
  caller: string,
  start: Immutable<SpongeState>,
  messages: readonly CheckedInput[],
  length: number,
): Bytes[] {
  checkNotWiped(caller, start);
  const digests = messages.map(() => new ByteArray(length));
  changedCopies(caller, new Array(messages.length).fill(start), (copies) => {
    absorbEach(caller, copies, messages);
    padEach(copies);
    squeezeEach(copies, digests);
  }).forEach((copy) => copy.wipe());
  return digests;
}
