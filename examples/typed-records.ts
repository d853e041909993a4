// Hashes nested, typed data so that no two different values are ever absorbed alike.
// Every value is a type and a body, and a list or record says first how many members follow.
import {
  type Absorbing,
  absorbItem,
  digest,
  type Input,
  leftEncode,
  toHex,
  tuplehash256,
} from 'keccak-sponge';

/** What can be hashed. */
export type Value = null | boolean | bigint | string | Uint8Array | Value[] | { [key: string]: Value };

function absorbTagged(s: Absorbing, type: string, body: Input): Absorbing {
  return absorbItem(absorbItem(s, type), body);
}

function absorbValue(s: Absorbing, value: Value): Absorbing {
  if (value === null) return absorbTagged(s, 'null', '');
  if (['boolean', 'bigint', 'string'].includes(typeof value))
    return absorbTagged(s, typeof value, String(value));
  if (value instanceof Uint8Array) return absorbTagged(s, 'bytes', value);
  // Spreading turns a hole into `undefined`, which is refused.
  if (Array.isArray(value))
    return [...value].reduce(absorbValue, absorbTagged(s, 'list', leftEncode(value.length)));
  // An instance of a class may have private fields.
  if (typeof value !== 'object' || ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    throw new TypeError('not a record');
  // Sorted, since the order in which keys were written is no part of a record.
  const keys = Object.keys(value).sort();
  const start = absorbTagged(s, 'record', leftEncode(keys.length));
  return keys.reduce((next, key) => absorbValue(absorbItem(next, key), value[key]), start);
}

const RECORDS = tuplehash256.sponge(32, { customization: 'records v1' });

/** The 32-byte hash of a value. */
export function hashValue(value: Value): Uint8Array {
  return digest(absorbValue(RECORDS, value));
}

console.log('original ', toHex(hashValue({ to: 'bob', amount: 10n })));
console.log('reordered', toHex(hashValue({ amount: 10n, to: 'bob' })));
console.log('retyped  ', toHex(hashValue({ to: 'bob', amount: '10' })));
