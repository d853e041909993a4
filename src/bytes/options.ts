import { readOptions } from '../errors/options';
import { checkSize, sizeNow } from './sizes';

/**
 * `readOptions`, for a call that has bytes among its arguments or its options. An option may be a getter, which must
 * leave as they are both the `inputs` and the options that were read before it.
 */
export function readOptionsBeside<Key extends string>(
  caller: string,
  options: unknown,
  keys: readonly Key[],
  ...inputs: unknown[]
): Record<Key, unknown> {
  if (options === undefined) return readOptions(caller, options, keys);
  const sizes = inputs.map(sizeNow);
  const known = readOptions(caller, options, keys, (value) => {
    inputs.push(value);
    sizes.push(sizeNow(value));
  });
  for (let i = 0; i < inputs.length; i++) checkSize(caller, inputs[i], sizes[i]);
  return known;
}
