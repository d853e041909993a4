import { refuseExtraOptions } from '../errors/options';
import { type BytesLike, checkBytes } from './input';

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
