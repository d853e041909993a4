// Comparing secrets, and zeroing copies of them.
import { type BytesLike, checkBytes } from './input';
import { refuseExtraOptions } from './options';

/** Whether two byte strings are equal, in a time that depends on their lengths alone. */
export function equalBytes(a: BytesLike, b: BytesLike): boolean {
  refuseExtraOptions('equalBytes', arguments, 2);
  const left = checkBytes('equalBytes', 'a', a);
  const right = checkBytes('equalBytes', 'b', b);
  if (left.length !== right.length) return false;
  let difference = 0;
  for (let i = 0; i < left.length; i++) difference |= left[i] ^ right[i];
  return difference === 0;
}

/** Zeroes a copy of something secret. */
export function zero(bytes: Uint8Array): void {
  bytes.fill(0);
}

/** Returns `use(copy)`, and then zeroes `copy`, even if `use` throws. */
export function zeroingAfter<T>(copy: Uint8Array, use: (copy: Uint8Array) => T): T {
  try {
    return use(copy);
  } finally {
    zero(copy);
  }
}
