// Compares values by structure, so that `checkInjective` knows which of them are different.
import * as fc from 'fast-check';
import { spongeError, tagOf } from '../core/bytes/errors';
import { isBytesLike } from '../core/bytes/input';
import { isPlainObject } from '../core/bytes/options';
import { toHex } from '../index';

// `fc.stringify` shows the whole value of each of these classes.
const SHOWN_WHOLE = ['Date', 'RegExp', 'URL', 'Number', 'String', 'Boolean'];

/**
 * A readable text that two values share just if they are structurally equal. The order of keys and of a set's
 * or map's entries does not count, nor does a missing prototype, and a key that is `undefined` is absent.
 * Throws for a value that may have hidden state, such as a function or an instance of another class.
 */
export function structureOf(value: unknown): string {
  if (typeof value === 'function' || typeof value === 'symbol') throw notPlainData(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return fc.stringify(value);
  if (isPlainObject(value)) return structureOfRecord(value);
  // A sponge or a transcript keeps its state private, but its string tag holds a salted hash of that state.
  const wholeTag = Object.prototype.toString.call(value);
  if (/^\[object (Sponge|Strobe|Transcript\w*)#/.test(wholeTag))
    return `${wholeTag}(${JSON.stringify(value)})`;
  const tag = tagOf(value);
  const className = value.constructor?.name;
  if (className === tag || className === 'Buffer') {
    if (Array.isArray(value)) return `[${Array.from(value, structureOf).join(', ')}]`;
    if (SHOWN_WHOLE.includes(tag)) return `${tag}(${fc.stringify(value)})`;
    if (tag === 'Set' || tag === 'Map')
      return `${tag}(${unordered(Array.from(value as Set<unknown>, structureOf))})`;
    if (isBytesLike(value)) return `${tag}(${toHex(value)})`;
  }
  throw notPlainData(`an instance of ${className || 'a class'}`);
}

function structureOfRecord(record: object): string {
  const entries = Object.entries(record);
  if (entries.length !== Reflect.ownKeys(record).length) throw notPlainData('a symbol key or a hidden one');
  const present = entries.filter(([, member]) => member !== undefined);
  return `{${unordered(present.map(([key, member]) => `${JSON.stringify(key)}: ${structureOf(member)}`))}}`;
}

function unordered(members: string[]): string {
  return members.sort().join(', ');
}

function notPlainData(got: string): Error {
  return spongeError('INPUT', 'checkInjective', `values must be plain data, got ${got}: build it inside f`);
}
