// Turns a caller's arguments into bit strings, and refuses what the root entry refuses, with the same codes.
// None of this is in the standards.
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
export const MAX_BYTES = 4 * 1024 * 1024;

const ERRORS = { AUTH: RangeError, INPUT: TypeError, OPTION: TypeError, PHASE: TypeError, RANGE: RangeError };

/** The error that `caller` throws. */
export function refusal(kind: keyof typeof ERRORS, caller: string, problem: string): Error {
  const error = new ERRORS[kind](`${caller}: ${problem}`);
  return Object.assign(error, { code: `ERR_SPONGE_${kind}` });
}

/** The error for an argument of the wrong type. It never shows the value, which may be a secret. */
export function wrongType(caller: string, name: string, expected: string, value: unknown): Error {
  return refusal('INPUT', caller, `${name} must be ${expected}, got ${typeOf(value)}`);
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'object'
    ? Object.prototype.toString.call(value).slice(8, -1).split('#')[0]
    : typeof value;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.hasOwn(prototype, 'isPrototypeOf');
}

function isBytes(value: unknown): value is ArrayBufferView | ArrayBufferLike {
  return ArrayBuffer.isView(value) || /^(Shared)?ArrayBuffer$/.test(typeOf(value));
}

/** An integer from `min` to `max`. */
export function readInteger(caller: string, name: string, value: unknown, min: number, max: number): number {
  if (typeof value !== 'number') throw wrongType(caller, name, 'a number', value);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw refusal('RANGE', caller, `${name} must be an integer from ${min} to ${max}, got ${value}`);
}

/** An optional boolean: false if it is absent. */
export function readFlag(caller: string, name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw wrongType(caller, name, 'a boolean', value);
}

/** An output length in bytes, as a number of bits. */
export function readLength(caller: string, length: unknown, min = 0): number {
  return 8 * readInteger(caller, 'length', length, min, MAX_BYTES);
}

/** The bits of an `Input`. */
export function readInput(caller: string, name: string, value: unknown): Bits {
  const bytes = typeof value === 'string' ? readText(caller, name, value) : readBytes(caller, name, value);
  readInteger(caller, `the length of ${name}`, bytes.length, 0, MAX_BYTES);
  return fromBytes(bytes);
}

/** The bits of an optional `Input`: none if it is absent. */
export function readOptionalInput(caller: string, name: string, value: unknown): Bits {
  return value === undefined ? [] : readInput(caller, name, value);
}

/** The bytes of a `Binary`, as a view of the caller's buffer. */
export function readBinary(caller: string, name: string, value: unknown): Uint8Array {
  if (!isBytes(value)) throw wrongType(caller, name, 'a view or a buffer', value);
  return readBytes(caller, name, value);
}

function readText(caller: string, name: string, text: string): number[] {
  let escaped: string;
  try {
    // This escapes the UTF-8 of all but plain ASCII, and throws on a lone surrogate.
    escaped = encodeURIComponent(text);
  } catch {
    throw refusal('INPUT', caller, `${name} must be well-formed text, got a string with a lone surrogate`);
  }
  const units = escaped.match(/%..|./g) ?? [];
  return units.map((unit) => (unit.length === 1 ? unit.charCodeAt(0) : parseInt(unit.slice(1), 16)));
}

function readBytes(caller: string, name: string, value: unknown): Uint8Array {
  if (!isBytes(value)) throw wrongType(caller, name, 'a string, a view or a buffer', value);
  try {
    // Unlike a typed array, a DataView takes nothing but a real buffer that is still attached.
    const view = ArrayBuffer.isView(value) ? value : new DataView(value);
    // A typed array whose bytes are gone reads as empty, but `at` throws.
    if ('length' in view) Uint8Array.prototype.at.call(view, 0);
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  } catch {
    throw refusal('INPUT', caller, `${name} must be readable, got a detached or out-of-bounds buffer`);
  }
}

/** The bits of each item of a tuple. */
export function readItems(caller: string, items: unknown): Bits[] {
  if (typeof items !== 'object' || items === null || isBytes(items) || !(Symbol.iterator in items)) {
    throw wrongType(caller, 'items', 'an iterable of inputs', items);
  }
  return Array.from(items as Iterable<unknown>, (item, i) => readInput(caller, `items[${i}]`, item));
}

/** The options that have a value, all of which must be among `keys`. No getter may resize one of `inputs`. */
export function readOptions(
  caller: string,
  options: unknown,
  inputs: readonly unknown[],
  ...keys: string[]
): Map<string, unknown> {
  if (options === undefined) return new Map();
  if (!isPlainObject(options)) throw wrongType(caller, 'options', 'a plain object', options);
  const sizes = (): string =>
    inputs.map((input) => (isBytes(input) ? readBytes(caller, 'each input', input).length : 0)).join();
  const before = sizes();
  const given = Object.getOwnPropertyNames(options)
    .map((key) => [key, options[key]] as const)
    .filter(([, value]) => value !== undefined);
  if (sizes() !== before) throw refusal('INPUT', caller, 'a buffer must stay readable during the call');
  for (const [key] of given) {
    if (keys.includes(key)) continue;
    throw refusal('OPTION', caller, `options may hold ${keys.join(', ')}, got the unknown key "${key}"`);
  }
  return new Map(given);
}

/** Refuses options or data after the first `arity` arguments. The index and array that `map` adds do pass. */
export function refuseExtraOptions(caller: string, arity: number, extra: readonly unknown[]): void {
  const isInput = (value: unknown): boolean => typeof value === 'string' || isBytes(value);
  if (extra.some(isPlainObject)) throw tooMany(caller, arity, 'an extra options object');
  if (isInput(extra[0]) && isInput(extra.at(-1))) throw tooMany(caller, arity, 'extra data');
}

/** Refuses any argument after a length, lest `map` pass its index as that length. */
export function refuseExtraArguments(caller: string, arity: number, extra: readonly unknown[]): void {
  if (extra.some((value) => value !== undefined)) throw tooMany(caller, arity, `${arity + extra.length}`);
}

function tooMany(caller: string, arity: number, got: string): Error {
  return refusal('OPTION', caller, `takes ${arity} argument${arity === 1 ? '' : 's'}, got ${got}`);
}
