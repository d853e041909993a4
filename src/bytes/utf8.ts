import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { ByteArray, type Bytes, checkInput, type Message } from './input';

/** Text is encoded this many UTF-16 units at a time, so that hashing it needs no copy of the whole. */
export const TEXT_PIECE = 8192;

// Below this, calling the engine's encoder costs more than the loop that it saves.
const NATIVE_FROM = 48;

let encoder: TextEncoder | undefined;
let spareBuffer: Uint8Array | undefined;

/** Encodes text as UTF-8. A lone surrogate is refused, not replaced. */
export function utf8(text: string): Bytes {
  refuseExtraOptions('utf8', arguments, 1);
  if (typeof text !== 'string') throw wrongType('utf8', 'text', 'a string', text);
  return copyOf(checkInput('utf8', 'text', text));
}

/** The bytes of a message, in a new array. */
export function copyOf(message: Message): Bytes {
  if (typeof message !== 'string') return new ByteArray(message);
  const bytes = new ByteArray(byteLengthOf(message));
  encodeInto(message, bytes);
  return bytes;
}

/** The number of bytes in a message. */
export function byteLengthOf(message: Message): number {
  if (typeof message !== 'string') return message.length;
  let length = 0;
  for (let i = 0; i < message.length; i++) {
    const unit = message.charCodeAt(i);
    // Each half of a surrogate pair stands for two of its four bytes.
    length += unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
  }
  return length;
}

/** Passes the bytes of `text` to `consume` in pieces of bounded size, each valid only during its call. */
export function forEachPiece(text: string, consume: (piece: Uint8Array) => void): void {
  // The buffer is taken, not shared, since `consume` may run a user's permutation that hashes text itself.
  const buffer = spareBuffer ?? new ByteArray(3 * TEXT_PIECE);
  spareBuffer = undefined;
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(start + TEXT_PIECE, text.length);
    if ((text.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
    const piece = buffer.subarray(0, encodeInto(text.slice(start, end), buffer));
    try {
      consume(piece);
    } finally {
      piece.fill(0);
    }
  }
  spareBuffer = buffer;
}

/** Writes well-formed `text` at the start of `target`, which has room for it, and returns the bytes written. */
export function encodeInto(text: string, target: Uint8Array): number {
  if (text.length >= NATIVE_FROM && typeof TextEncoder === 'function') {
    if (!(encoder instanceof TextEncoder)) encoder = new TextEncoder();
    // Some polyfills have `encode` alone.
    if (encoder.encodeInto) return encoder.encodeInto(text, target).written;
  }
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    if (point < 0x80) {
      target[at++] = point;
      continue;
    }
    let following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    if (following === 3) i++;
    target[at++] = (0xff80 >> following) | (point >> (6 * following));
    while (following-- > 0) target[at++] = 0x80 | ((point >> (6 * following)) & 0x3f);
  }
  return at;
}
