import { ByteArray } from '../core/bytes/arrays';
import { tagOf } from '../core/bytes/errors';

/** Whether `value` is a `Uint8Array` or a `Buffer`, of any realm. The tag is slow to read, so it comes second. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return value instanceof ByteArray || tagOf(value) === 'Uint8Array';
}
