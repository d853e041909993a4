// Counts, copies and walks the bytes of a checked input. Those of text are its UTF-8, and no other file encodes that.
import { ByteArray, type Bytes } from './arrays';
import { wrongType } from './errors';
import { type CheckedInput, checkInput } from './input';
import { refuseExtraOptions } from './options';
import { claim, registerScratch, release, type Scratch } from './recovery';
import { zeroingAfter } from './secrets';

/** Long text is encoded this many UTF-16 units at a time, so that hashing it needs no copy of the whole. */
export const TEXT_CHUNK = 8192;

// Below these lengths, a loop is faster than a call to `encodeInto` or to `set`.
const ENCODE_INTO_FROM = 48;
const SET_FROM = 8;

let encoder: TextEncoder | undefined;
// Making a buffer for each call would cost more than hashing a short text.
let sharedBuffer: Uint8Array | undefined;
const scratch: Scratch = /* @__PURE__ */ registerScratch({
  isClaimed: false,
  zeroAll: () => sharedBuffer?.fill(0),
});

/** Encodes text as UTF-8. A lone surrogate is refused, not replaced. */
export function utf8(text: string): Bytes {
  refuseExtraOptions('utf8', arguments, 1);
  if (typeof text !== 'string') throw wrongType('utf8', 'text', 'a string', text);
  return copyOf(checkInput('utf8', 'text', text));
}

/** The number of bytes in a message. */
export function byteLengthOf(message: CheckedInput): number {
  if (typeof message !== 'string') return message.length;
  let length = 0;
  for (let i = 0; i < message.length; i++) {
    const unit = message.charCodeAt(i);
    // A surrogate pair has four bytes, so each half counts for two.
    length += unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
  }
  return length;
}

/** An upper bound on {@link byteLengthOf}, which does not read the text. */
export function maxByteLengthOf(message: CheckedInput): number {
  return typeof message === 'string' ? 3 * message.length : message.length;
}

/** The bytes of a message, in a new array. */
export function copyOf(message: CheckedInput): Bytes {
  if (typeof message !== 'string') return new ByteArray(message);
  const bytes = new ByteArray(byteLengthOf(message));
  writeAt(bytes, 0, message);
  return bytes;
}

/** Writes a message into `target` from index `at`, where it must fit. Returns the number of bytes written. */
export function writeAt(target: Uint8Array, at: number, message: CheckedInput): number {
  if (typeof message === 'string') return writeText(target, at, message);
  const { length } = message;
  if (length >= SET_FROM) target.set(message, at);
  else for (let i = 0; i < length; i++) target[at + i] = message[i];
  return length;
}

/**
 * Passes the bytes of a message to `use`. Text comes in chunks, each of which is zeroed when `use` returns.
 *
 * @param runsUserCode - Whether `use` may run user code, which could hash text in the shared buffer too.
 */
export function forEachChunk(
  message: CheckedInput,
  use: (bytes: Uint8Array) => void,
  runsUserCode = false,
): void {
  if (typeof message !== 'string') use(message);
  else if (runsUserCode)
    encodeInChunks(message, new ByteArray(3 * Math.min(message.length, TEXT_CHUNK)), use);
  else {
    claim(scratch);
    encodeInChunks(message, (sharedBuffer ??= new ByteArray(3 * TEXT_CHUNK)), use);
    release(scratch);
  }
}

function encodeInChunks(text: string, buffer: Uint8Array, use: (bytes: Uint8Array) => void): void {
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(start + TEXT_CHUNK, text.length);
    // A chunk must not end inside a surrogate pair.
    if ((text.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
    zeroingAfter(buffer.subarray(0, writeText(buffer, 0, text.slice(start, end))), use);
  }
}

/** {@link writeAt}, for text alone. */
export function writeText(target: Uint8Array, at: number, text: string): number {
  if (text.length >= ENCODE_INTO_FROM) {
    // jsdom has no `TextEncoder`, and the usual polyfills have no `encodeInto`.
    encoder ??= globalThis.TextEncoder && new TextEncoder();
    const result = encoder?.encodeInto?.(text, target.subarray(at));
    // Node stops early if the text only just fits, and the loop then starts over.
    if (result?.read === text.length) return result.written;
  }
  return encodeByLoop(target, at, text) - at;
}

/** UTF-8, as in RFC 3629. Returns the index after the last byte. */
function encodeByLoop(target: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      target[at++] = unit;
      continue;
    }
    const point = text.codePointAt(i) as number;
    let following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    if (following === 3) i++;
    target[at++] = (0xff80 >> following) | (point >> (6 * following));
    while (following-- > 0) target[at++] = 0x80 | ((point >> (6 * following)) & 0x3f);
  }
  return at;
}
