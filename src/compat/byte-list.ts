import { ByteArray } from '../core/bytes/arrays';
import { spongeError } from '../core/bytes/errors';
import { checkBytes } from '../core/bytes/input';
import { isUint8Array } from './uint8array';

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
