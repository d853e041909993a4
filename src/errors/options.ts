// An option that is ignored is domain separation that is lost, so these guards ignore none. Each public function
// starts with one of the two that refuse extra arguments, so those also clean up after a call that was cut off.
import { recover } from './recovery';
import { spongeError, tagOf, wrongType } from './sponge-error';

/** Whether `value` is an object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.hasOwn(prototype, 'isPrototypeOf');
}

/**
 * Copies the known `keys` out of an options object, which may be absent, and refuses any other key that has a
 * value. Each is read once, and never from a prototype. The caller checks the values.
 *
 * @param onRead - Sees each value before the next is read.
 */
export function readOptions<Key extends string>(
  caller: string,
  options: unknown,
  keys: readonly Key[],
  onRead?: (value: unknown) => void,
): Record<Key, unknown> {
  const known = {} as Record<Key, unknown>;
  for (const key of keys) known[key] = undefined;
  if (options === undefined) return known;
  if (!isPlainObject(options)) throw wrongType(caller, 'options', 'a plain object', options);
  for (const key of Object.getOwnPropertyNames(options)) {
    const value = options[key];
    onRead?.(value);
    if (keys.includes(key as Key)) known[key as Key] = value;
    else if (value !== undefined) {
      throw spongeError(
        'OPTION',
        caller,
        `options may hold ${keys.join(', ')}, got the unknown key "${key}"`,
      );
    }
  }
  return known;
}

/**
 * Refuses options or data past the first `arity` arguments, as in `absorb(s, header, body)`. What `map` and
 * `forEach` add does pass, since it starts with an index or ends with the collection.
 */
export function refuseExtraOptions(caller: string, args: ArrayLike<unknown>, arity: number): void {
  recover();
  for (let i = arity; i < args.length; i++) {
    if (isPlainObject(args[i])) throw extraArgument(caller, arity, 'an extra options object');
  }
  if (args.length > arity && isData(args[arity]) && isData(args[args.length - 1])) {
    throw extraArgument(caller, arity, 'extra data');
  }
}

function isData(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'string';
  return ArrayBuffer.isView(value) || tagOf(value).endsWith('ArrayBuffer');
}

/** For a function that ends in a length: refuses all that follows, lest `map` pass its index as the length. */
export function refuseExtraArguments(caller: string, args: ArrayLike<unknown>, arity: number): void {
  recover();
  for (let i = arity; i < args.length; i++) {
    if (args[i] !== undefined) throw extraArgument(caller, arity, `${args.length}`);
  }
}

function extraArgument(caller: string, arity: number, got: string): Error {
  return spongeError('OPTION', caller, `takes ${arity} argument${arity === 1 ? '' : 's'}, got ${got}`);
}
