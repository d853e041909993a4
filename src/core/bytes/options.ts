// The checks that begin a public call: of options, and of extra arguments. An ignored option could be lost domain separation, so none is ignored.
// Each public function starts with one of the `refuseExtra` functions, so those also run `recover` of recovery.ts.
import { spongeError, tagOf, wrongType } from './errors';
import { recover } from './recovery';
import { checkSize, currentSize, withSizes } from './sizes';

/** Whether `value` is an object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.hasOwn(prototype, 'isPrototypeOf');
}

/**
 * Copies `keys` out of an options object, which may be absent, and refuses any other key that has a value. Each option
 * is read once, and never from a prototype. The caller checks the values.
 *
 * @param inputs - The call's other inputs. An option may be a getter, which must not resize them or an earlier option.
 */
export function readOptions<Key extends string>(
  caller: string,
  options: unknown,
  keys: readonly Key[],
  inputs: readonly unknown[] = [],
): Record<Key, unknown> {
  const known = {} as Record<Key, unknown>;
  for (const key of keys) known[key] = undefined;
  if (options === undefined) return known;
  const sizes = withSizes(inputs);
  if (!isPlainObject(options)) throw wrongType(caller, 'options', 'a plain object', options);
  for (const key of Object.getOwnPropertyNames(options)) {
    const value = options[key];
    if (typeof value === 'object') sizes.push([value, currentSize(value)]);
    if (keys.includes(key as Key)) known[key as Key] = value;
    else if (value !== undefined) {
      const problem = `options may hold ${keys.join(', ')}, got the unknown key "${key}"`;
      throw spongeError('OPTION', caller, problem);
    }
  }
  for (const [input, size] of sizes) checkSize(caller, input, size);
  return known;
}

/**
 * Refuses options or data after the first `arity` arguments, as in `absorb(s, header, body)`. The index and the
 * collection that `map` and `forEach` pass are allowed, so that `messages.map(sha3_256)` works.
 */
export function refuseExtraOptions(caller: string, args: ArrayLike<unknown>, arity: number): void {
  recover();
  if (args.length <= arity) return;
  // The whole check would slow `items.reduce(absorbItem, s)` by a tenth, and always passes an index and an array.
  if (args.length === arity + 2 && typeof args[arity] === 'number' && Array.isArray(args[arity + 1])) return;
  checkExtraOptions(caller, args, arity);
}

/** Refuses every extra argument. A function that ends in a number needs this, or `map` would pass its index as that. */
export function refuseExtraArguments(caller: string, args: ArrayLike<unknown>, arity: number): void {
  recover();
  if (args.length > arity) checkExtraArguments(caller, args, arity);
}

/**
 * Refuses arguments after the first `arity`, since any of them could be a value or a list that the caller meant to hash. It allows
 * just the index and the list that `map` and `reduce` pass. `hint` ends the error.
 */
export function refuseExtraValues(caller: string, args: ArrayLike<unknown>, arity: number, hint = ''): void {
  recover();
  if (args.length <= arity) return;
  const [value, index, list] = [args[arity - 1], args[arity], args[arity + 1] as unknown[] | undefined];
  if (args.length === arity + 2 && typeof index === 'number' && Object.is(list?.[index], value)) return;
  throw extraArgument(caller, arity, `${args.length}${hint}`);
}

// These two are apart from their callers, which are then short enough to be inlined into every hash.
function checkExtraOptions(caller: string, args: ArrayLike<unknown>, arity: number): void {
  for (let i = arity; i < args.length; i++) {
    if (isPlainObject(args[i])) throw extraArgument(caller, arity, 'an extra options object');
  }
  if (isData(args[arity]) && isData(args[args.length - 1])) throw extraArgument(caller, arity, 'extra data');
}

function checkExtraArguments(caller: string, args: ArrayLike<unknown>, arity: number): void {
  for (let i = arity; i < args.length; i++) {
    if (args[i] !== undefined) throw extraArgument(caller, arity, `${args.length}`);
  }
}

function isData(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'string';
  return ArrayBuffer.isView(value) || tagOf(value).endsWith('ArrayBuffer');
}

function extraArgument(caller: string, arity: number, got: string): Error {
  return spongeError('OPTION', caller, `takes ${arity} argument${arity === 1 ? '' : 's'}, got ${got}`);
}
