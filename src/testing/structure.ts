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
  if (isBytesLike(value)) return `${tag}(${toHex(value)})`;
  if (tag === 'Set' || tag === 'Map') {
    return `${tag}(${Array.from(value as Iterable<unknown>, structureOf)
      .sort()
      .join(', ')})`;
  }
  // A sponge's whole tag is its fingerprint, and nothing else tells two apart.
  if (tag === 'Sponge') return `${Object.prototype.toString.call(value)}(${JSON.stringify(value)})`;
  // fast-check knows dates, errors and boxed values, and asks other classes for their `toString`.
  if (!isPlainObject(value)) return `${value.constructor?.name ?? tag}(${fc.stringify(value)})`;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  const members = entries.map(([key, member]) => `${JSON.stringify(key)}: ${structureOf(member)}`);
  return `{${members.sort().join(', ')}}`;
}
