import { refuseExtraOptions } from '../errors/options';
import { wrongType } from '../errors/sponge-error';
import { ByteArray, type Bytes, checkInput, type Message } from './input';

// Below this, calling the engine's encoder costs more than the loop that it saves.
const NATIVE_FROM = 48;

// The same for `set`. The encoding of a length is shorter.
const SET_FROM = 8;

let encoder: TextEncoder | undefined;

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
  writeAt(bytes, 0, message, bytes.length);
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

/**
 * Writes a message into `target`, which has room for it from index `at`, and returns the bytes written.
 *
 * @param size - That number, if the caller knows it.
 */
export function writeAt(target: Uint8Array, at: number, message: Message, size?: number): number {
  if (typeof message === 'string') {
    const written = message.length >= NATIVE_FROM && encodeByHost(message, target.subarray(at), size);
    return written || encodeByLoop(message, target, at) - at;
  }
  const { length } = message;
  if (length >= SET_FROM) target.set(message, at);
  else for (let i = 0; i < length; i++) target[at + i] = message[i];
  return length;
}

/**
 * Returns 0 unless the host's encoder says that it did all, in a number of bytes that can be right. Node stops
 * early in a target of the exact size, polyfills miscount, and some hosts have no encoder or one that throws.
 */
function encodeByHost(text: string, target: Uint8Array, size?: number): number {
  if (typeof TextEncoder !== 'function') return 0;
  try {
    if (!(encoder instanceof TextEncoder)) encoder = new TextEncoder();
    // Some polyfills have `encode` alone.
    if (!encoder.encodeInto) return 0;
    const { read, written } = encoder.encodeInto(text, target);
    return read === text.length && written >= (size ?? read) && written <= (size ?? 3 * read) ? written : 0;
  } catch {
    return 0;
  }
}

/** Returns where the text ends. */
function encodeByLoop(text: string, target: Uint8Array, at: number): number {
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
