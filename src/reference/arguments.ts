// Turns a caller's arguments into bit strings. What cannot be read exactly is refused, with the error codes
// of the root entry. None of this is in the standards.
import { type Bits, fromBytes } from './bits';

/**
 * Bytes, where text would be a mistake.
 *
 * @inline
 */
export type Binary = ArrayBufferView | ArrayBufferLike;

/**
 * Bytes, or text to be read as UTF-8.
 *
 * @inline
 */
export type Input = string | ArrayBufferView | ArrayBufferLike;

/** A bit takes a whole array element, so longer strings would exhaust the memory. */
const MAX_BYTES = 4 * 1024 * 1024;

const ERRORS = { AUTH: RangeError, INPUT: TypeError, OPTION: TypeError, PHASE: TypeError, RANGE: RangeError };

function refusal(kind: keyof typeof ERRORS, rule: string): Error {
  return Object.assign(new ERRORS[kind](`reference: ${rule}`), { code: `ERR_SPONGE_${kind}` });
}

/** Throws an error that states the `rule`, unless it `holds`. */
export function check(holds: unknown, kind: keyof typeof ERRORS, rule: string): asserts holds {
  if (!holds) throw refusal(kind, rule);
}

/** Makes `f` refuse extra arguments. It counts them by `f.length`, so no parameter may have a default value. */
export function refusingExtras<Args extends unknown[], Result>(f: (...args: Args) => Result): typeof f {
  return (...args) => {
    const extras = args.slice(f.length).filter((extra) => extra !== undefined);
    // `map` adds an index and an array, and `Array.from` an index alone. Those are safe to ignore.
    const isFromMap = typeof extras[0] === 'number' && (Array.isArray(extras[1]) || f.length === 1);
    check(
      extras.length === 0 || isFromMap,
      'OPTION',
      `too many arguments for a function that takes ${f.length}`,
    );
    return f(...args);
  };
}

/** The options, which may be absent. Any that has a value must be among `keys`. */
export function readOptions<T extends object>(options: T | undefined, ...keys: (keyof T)[]): Partial<T> {
  if (options === undefined) return {};
  check(options !== null, 'INPUT', 'options must be a plain object');
  // Only Object.prototype, of any realm, owns `isPrototypeOf`. Another prototype could hide inherited options.
  const isPlain = Object.hasOwn(Object.getPrototypeOf(options) ?? Object.prototype, 'isPrototypeOf');
  check(isPlain, 'INPUT', 'options must be a plain object');
  for (const key of Object.getOwnPropertyNames(options) as (keyof T & string)[]) {
    check(keys.includes(key) || options[key] === undefined, 'OPTION', `there is no option "${key}"`);
  }
  return options;
}

/** Whether `value` can be a list of inputs. Text and bytes are iterable too, but each is one input. */
export function isList(value: unknown): boolean {
  const iterator = (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator];
  return typeof value === 'object' && typeof iterator === 'function' && !ArrayBuffer.isView(value);
}

/** An integer from `min` to `max`. */
export function readInteger(name: string, value: unknown, min: number, max: number): number {
  check(typeof value === 'number', 'INPUT', `${name} must be a number`);
  const fits = Number.isInteger(value) && value >= min && value <= max;
  check(fits, 'RANGE', `${name} must be an integer from ${min} to ${max}`);
  return value;
}

/** One of the numbers in `choices`. */
export function readChoice<T extends number>(name: string, value: T, choices: readonly T[]): T {
  check(typeof value === 'number', 'INPUT', `${name} must be a number`);
  check(choices.includes(value), 'RANGE', `${name} must be one of ${choices.join(', ')}`);
  return value;
}

/** A length in bytes, as a number of bits. */
export function readLength(length: number, min = 0): number {
  return 8 * readInteger('length', length, min, MAX_BYTES);
}

/** The bits of a view or a buffer of at least `min` bytes. */
export function readBinary(name: string, value: unknown, min = 0): Bits {
  let bytes: Uint8Array;
  try {
    // Unlike a typed array, a DataView takes nothing but a real buffer that is still attached.
    const view = ArrayBuffer.isView(value) ? value : new DataView(value as ArrayBuffer);
    // A typed array whose buffer has shrunk from under it reads as empty, but `at` throws.
    if ('length' in view) Uint8Array.prototype.at.call(view, 0);
    bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  } catch {
    throw refusal('INPUT', `${name} cannot be read as bytes`);
  }
  readInteger(`the length of ${name}`, bytes.length, min, MAX_BYTES);
  return fromBytes(bytes);
}

/** The same for an `Input`, which may also be text. */
export function readInput(name: string, value: unknown, min = 0): Bits {
  if (typeof value !== 'string') return readBinary(name, value, min);
  check(!/\p{Surrogate}/u.test(value), 'INPUT', `${name} must not hold a lone surrogate`);
  // `encodeURIComponent` writes each byte of the UTF-8 either as %XX or as its ASCII character.
  const units = encodeURIComponent(value).match(/%..|./g) ?? [];
  const bytes = units.map((unit) => (unit.length === 1 ? unit.charCodeAt(0) : parseInt(unit.slice(1), 16)));
  return readBinary(name, Uint8Array.from(bytes), min);
}
