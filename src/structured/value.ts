// What counts as a value, for the compiler and at run time.
import { tagOf } from '../core/bytes/errors';
import { isPlainObject } from '../core/bytes/options';

/** Plain data, which has an encoding. A property that is `undefined` counts as absent. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | ArrayBuffer
  | Date
  | readonly Value[]
  | ReadonlySet<Value>
  | ReadonlyMap<Value, Value>
  | { readonly [key: string]: Value | undefined };

/**
 * `T`, unless a part of it is no data, such as a function. Unlike {@link Value}, it fits an `interface`. It leaves `unknown` to
 * be checked at run time.
 */
// The index does what `NoInfer` would in a newer TypeScript. Without it, `T` is inferred as one member of a union.
export type Encodable<T> = T & (Value | [DataOf<T>][T extends unknown ? 0 : never]);

/** `T`, with `never` for each part that is no data. */
type DataOf<T> = unknown extends T
  ? T
  : T extends Value
    ? T
    : T extends readonly (infer Element)[]
      ? readonly DataOf<Element>[]
      : T extends ReadonlyMap<infer Key, infer Member>
        ? ReadonlyMap<DataOf<Key>, DataOf<Member>>
        : T extends ReadonlySet<infer Member>
          ? ReadonlySet<DataOf<Member>>
          : T extends undefined | symbol | CallableFunction | NewableFunction
            ? never
            : { readonly [Key in keyof T]: DataOf<T[Key]> | undefined };

/** The kinds of object that have an encoding. */
export type Kind = 'Object' | 'Array' | 'Map' | 'Set' | 'Date' | 'bytes';

/** The kind of an object from any realm. An instance of any other class, or of a subclass, has none. */
export function kindOf(value: object): Kind | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  // The prototype of arrays is itself an array, and that of a subclass is not.
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'Array' : undefined;
  if (prototype === Object.prototype || isPlainObject(value)) return 'Object';
  const tag = tagOf(value);
  const Class = value.constructor as { name?: string; isBuffer?: unknown } | undefined;
  // The fake clocks of test runners replace `Date` with a subclass.
  if (Class?.name !== tag && Class !== Date && !Class?.isBuffer) return undefined;
  if (tag === 'Uint8Array' || tag === 'ArrayBuffer') return 'bytes';
  return tag === 'Map' || tag === 'Set' || tag === 'Date' ? tag : undefined;
}

/** Says what the encoding of an object would leave out, if anything, and what to do about it. */
export function lostPartOf(value: object, kind: Kind | undefined): string | undefined {
  if (kind === undefined) {
    const name = value.constructor?.name || 'a class';
    return `an instance of ${name}: copy its data into a plain object, an array or a Uint8Array`;
  }
  // Listing the properties of a byte array would list every byte.
  if (kind === 'bytes') return undefined;
  if (
    Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key))
  )
    return 'a symbol as a key: use a string';
  if (kind !== 'Object' && Object.values(value).length > (kind === 'Array' ? (value as unknown[]).length : 0))
    return `a property that was added to this ${kind}: move it into a plain object`;
  return undefined;
}
