import * as fc from 'fast-check';
import { isBytesLike } from '../bytes/input';
import { isPlainObject } from '../errors/options';
import { tagOf } from '../errors/sponge-error';
import { toHex } from '../index';

/**
 * A readable text that two values share just if they are structurally equal. The order of keys and of a set's
 * or map's entries does not count, nor does a missing prototype, and a key that is `undefined` is absent.
 */
export function structureOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return fc.stringify(value);
  if (Array.isArray(value)) return `[${Array.from(value, structureOf).join(', ')}]`;
  const tag = tagOf(value);
  // Asking whether an object is a buffer is slow.
  if (tag !== 'Object' && isBytesLike(value)) return `${tag}(${toHex(value)})`;
  if (tag === 'Set' || tag === 'Map') {
    return `${tag}(${Array.from(value as Iterable<unknown>, structureOf)
      .sort()
      .join(', ')})`;
  }
  // The whole tag of a sponge or a transcript holds its fingerprint, and nothing else tells two apart.
  const wholeTag = Object.prototype.toString.call(value);
  if (wholeTag.includes('#')) return `${wholeTag}(${JSON.stringify(value)})`;
  // fast-check knows dates, errors and boxed values, and asks other classes for their `toString`.
  if (!isPlainObject(value)) return `${value.constructor?.name ?? tag}(${fc.stringify(value)})`;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  const members = entries.map(([key, member]) => `${JSON.stringify(key)}: ${structureOf(member)}`);
  return `{${members.sort().join(', ')}}`;
}
