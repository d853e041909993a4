// The kinds of input that several of the originals take, and the library does not.
import { ByteArray } from '../../core/bytes/arrays';
import { spongeError, tagOf } from '../../core/bytes/errors';
import { checkBytes, forgetLastMatch, isWellFormed } from '../../core/bytes/input';

/** Whether `value` is a `Uint8Array` or a `Buffer`, of any realm. The tag is slow to read, so it comes second. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return value instanceof ByteArray || tagOf(value) === 'Uint8Array';
}

/**
 * The bytes of an array or a typed array, one for each item. The originals cut any other number, or spill it into
 * its neighbours, so it is refused. The result may be a view of the caller's bytes.
 */
export function bytesOfList(caller: string, name: string, list: ArrayLike<unknown>): Uint8Array {
  if (!Array.isArray(list) && isUint8Array(list)) return checkBytes(caller, name, list);
  // A detached view would read as an empty list.
  if (ArrayBuffer.isView(list)) checkBytes(caller, name, list);
  const bytes = new ByteArray(list.length);
  for (let i = 0; i < bytes.length; i++) {
    const item = list[i];
    if (typeof item !== 'number' || (item & 0xff) !== item) {
      const problem = `${name} must hold integers from 0 to 255, got another value at index ${i}`;
      throw spongeError('RANGE', caller, problem);
    }
    bytes[i] = item;
  }
  return bytes;
}

/** Replaces each lone surrogate by U+FFFD, as `TextEncoder` and `Buffer` do, and so noble and Node. */
export function toWellFormed(text: string): string {
  if (isWellFormed(text)) return text;
  const wellFormed = text.replace(/[\ud800-\udfff]/gu, '\ufffd');
  forgetLastMatch();
  return wellFormed;
}
