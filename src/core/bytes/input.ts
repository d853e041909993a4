// What the library takes as input, and how that is checked.
import { ByteArray } from './arrays';
import { spongeError, wrongType } from './errors';

/** Any view or buffer, from any realm. A view stands for its own bytes alone. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Bytes, or text to be read as UTF-8. A string is never hex. */
export type Input = string | BytesLike;

/** An `Input` that passed {@link checkInput}: well-formed text, or a view of the user's own bytes. */
export type CheckedInput = string | Uint8Array;

// Like `ByteArray`, these globals are read once.
const Buffers = ArrayBuffer;
const prototypeOf = Object.getPrototypeOf;
const UINT8ARRAY_PROTOTYPE = ByteArray.prototype;
const BUFFER_PROTOTYPE = (globalThis as { Buffer?: { prototype: unknown } }).Buffer?.prototype;

// This matches half of a surrogate pair. With the `u` flag, a whole pair is one code point, and does not match.
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** Overwrites `RegExp.input`, where any code can read the last string that matched a pattern. */
export function forgetLastMatch(): void {
  LONE_SURROGATE.test('\ud800');
}

/** Tests `text`, which may be a secret, without leaving it in `RegExp.input`. */
export function matchesSecretly(pattern: RegExp, text: string): boolean {
  if (!pattern.test(text)) return false;
  forgetLastMatch();
  return true;
}

/** Whether `text` has no lone surrogate. */
export function isWellFormed(text: string): boolean {
  // On text beyond Latin-1, the pattern takes half as long as the hash. The method is faster, but older engines lack it.
  return (
    (text as { isWellFormed?: () => boolean }).isWellFormed?.() ?? !matchesSecretly(LONE_SURROGATE, text)
  );
}

/** Checks an `Input`, without copying or encoding it. */
export function checkInput(caller: string, name: string, value: unknown): CheckedInput {
  if (typeof value !== 'string') return checkBytes(caller, name, value, 'a string, a view or a buffer');
  if (isWellFormed(value)) return value;
  throw spongeError('INPUT', caller, `${name} must be well-formed text, got a string with a lone surrogate`);
}

/** Checks an `Input` that must not be empty. */
export function checkNotEmpty(caller: string, name: string, value: unknown): CheckedInput {
  const message = checkInput(caller, name, value);
  if (message.length === 0) throw spongeError('RANGE', caller, `${name} must have 1 or more bytes, got 0`);
  return message;
}

/** Checks a `BytesLike`, and views it as bytes without a copy. */
export function checkBytes(
  caller: string,
  name: string,
  value: unknown,
  expected = 'bytes (a view or a buffer)',
): Uint8Array {
  // An empty array may be a detached one, which `asUint8Array` finds out.
  if (isPlainBytes(value) && value.length > 0) return value;
  if (!isBytesLike(value)) throw wrongType(caller, name, expected, value);
  try {
    return asUint8Array(value);
  } catch {
    throw spongeError('INPUT', caller, `${name} must be readable, got a detached or out-of-bounds buffer`);
  }
}

/** Whether `value` is exactly a `Uint8Array` or a `Buffer`. A subclass may give `length` another meaning. */
export function isPlainBytes(value: unknown): value is Uint8Array {
  // Once V8 has read `length`, it knows the prototype, and `getPrototypeOf` costs nothing.
  if (!Buffers.isView(value) || (value as Uint8Array).length === undefined) return false;
  const prototype = prototypeOf(value);
  return prototype === UINT8ARRAY_PROTOTYPE || prototype === BUFFER_PROTOTYPE;
}

/** Whether `value` is a view or a buffer, detached or not. */
export function isBytesLike(value: unknown): value is BytesLike {
  return Buffers.isView(value) || isBuffer(value);
}

// `instanceof` fails across realms, and a tag can be forged. The `byteLength` getter throws unless it gets a real buffer.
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

/** Throws if the buffer is detached, or the view lies outside it. */
function asUint8Array(source: BytesLike): Uint8Array {
  if (!Buffers.isView(source)) return new ByteArray(source);
  // Such a typed array reads as empty, but its `keys` method throws.
  if ('length' in source) ByteArray.prototype.keys.call(source);
  return new ByteArray(source.buffer, source.byteOffset, source.byteLength);
}
