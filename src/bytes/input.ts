import { spongeError, wrongType } from '../errors/sponge-error';

/** Bytes that the library returns: a fresh `Uint8Array` that owns its whole buffer, as Web Crypto wants. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** Any view or buffer, from any realm. A view stands for its own bytes alone. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Bytes, or text to be read as UTF-8. A string is never hex. */
export type Input = string | BytesLike;

/** An `Input` that passed {@link checkInput}: well-formed text, or a live view of the caller's bytes. */
export type Message = string | Uint8Array;

/** `Uint8Array`, read once: in a sandbox such as jest's, each read of a global is slow. */
export const ByteArray: Uint8ArrayConstructor = Uint8Array;
const Buffers = ArrayBuffer;
const prototypeOf = Object.getPrototypeOf;
const PLAIN = ByteArray.prototype;
const BUFFER = (globalThis as { Buffer?: { prototype: unknown } }).Buffer?.prototype;

/** With the `u` flag a whole pair is one code point, so only a lone half can match. */
export const LONE_SURROGATE: RegExp = /[\ud800-\udfff]/u;

/** `RegExp.input` shows any code the last string that matched, so another must take a secret's place. */
export function forgetLastMatch(): void {
  LONE_SURROGATE.test('\ud800');
}

/** Whether `pattern` matches `text`, which may be a secret. */
export function matchesSecretly(pattern: RegExp, text: string): boolean {
  if (!pattern.test(text)) return false;
  forgetLastMatch();
  return true;
}

/** Checks an `Input` without copying or encoding it. */
export function checkInput(caller: string, name: string, value: unknown): Message {
  if (typeof value !== 'string') return checkBytes(caller, name, value, 'a string, a view or a buffer');
  // Where there is an `isWellFormed`, it passes Latin-1 text without reading it.
  if (!(value as { isWellFormed?: () => boolean }).isWellFormed?.() && LONE_SURROGATE.test(value)) {
    forgetLastMatch();
    throw spongeError(
      'INPUT',
      caller,
      `${name} must be well-formed text, got a string with a lone surrogate`,
    );
  }
  return value;
}

/** Checks a `BytesLike` and views it as bytes, without a copy. */
export function checkBytes(
  caller: string,
  name: string,
  value: unknown,
  expected = 'bytes (a view or a buffer)',
): Uint8Array {
  if (isPlainBytes(value) && value.length > 0) return value;
  if (!Buffers.isView(value) && !isBuffer(value)) throw wrongType(caller, name, expected, value);
  try {
    return viewOf(value);
  } catch {
    throw spongeError('INPUT', caller, `${name} must be readable, got a detached or out-of-bounds buffer`);
  }
}

/**
 * Whether `value` is just a `Uint8Array` or a `Buffer`, whose `length` can be believed. A subclass may give that another
 * meaning, and to read `byteLength` instead would cost a twentieth of a short hash.
 */
export function isPlainBytes(value: unknown): value is Uint8Array {
  // With `length` read first, the engine knows the prototype without asking.
  if (!Buffers.isView(value) || (value as Uint8Array).length === undefined) return false;
  const prototype = prototypeOf(value);
  return prototype === PLAIN || prototype === BUFFER;
}

/** Whether `value` is a view or a buffer, detached or not. */
export function isBytesLike(value: unknown): value is BytesLike {
  return Buffers.isView(value) || isBuffer(value);
}

// A tag can be forged, but the `byteLength` getter works on a real buffer alone.
function isBuffer(value: unknown): value is ArrayBufferLike {
  if (typeof value !== 'object') return false;
  return [Buffers, globalThis.SharedArrayBuffer].some((Class) => {
    try {
      return Reflect.get(Class.prototype, 'byteLength', value) >= 0;
    } catch {
      return false;
    }
  });
}

// Throws if the bytes are gone. A typed array then merely reads as empty, but `keys` checks it.
function viewOf(source: BytesLike): Uint8Array {
  if (!Buffers.isView(source)) return new ByteArray(source);
  if ('length' in source) ByteArray.prototype.keys.call(source);
  return new ByteArray(source.buffer, source.byteOffset, source.byteLength);
}
