// The core deterministic encoding of CBOR (RFC 8949, section 4.2.1), for plain JavaScript data. An item is a string of hex.
import { check, readBinary, readInput } from './arguments';
import { type Bits, toBytes } from './bits';

const hex = (x: number | bigint, bytes: number): string => x.toString(16).padStart(2 * bytes, '0');

/** The head of an item (section 3), with the shortest argument. */
function head(major: number, argument: number | bigint): string {
  if (argument < 24) return hex(32 * major + Number(argument), 1);
  const k = [1, 2, 4, 8].findIndex((bytes) => argument < 256 ** bytes);
  return hex(32 * major + 24 + k, 1) + hex(argument, 2 ** k);
}

function string(major: number, S: Bits): string {
  return head(major, S.length / 8) + Array.from(toBytes(S), (byte) => hex(byte, 1)).join('');
}

/** An integer, or past 64 bits a bignum (section 3.4.3). */
function integer(x: bigint): string {
  const [major, n] = x < 0 ? [1, -1n - x] : [0, x];
  if (n < 2n ** 64n) return head(major, n);
  const bytes = Math.ceil(n.toString(16).length / 2);
  return head(6, 2 + major) + head(2, bytes) + hex(n, bytes);
}

/** x in the format of IEEE 754 with w bits of exponent and t of fraction, if that holds it exactly. x is not 0. */
function binary(x: number, w: number, t: number): string | undefined {
  const emax = 2 ** (w - 1) - 1;
  // Halving and doubling are exact. They bring m into [1, 2), or below that if x is subnormal.
  let [m, e] = Number.isFinite(x) ? [Math.abs(x), 0] : [1, emax + 1];
  while (m >= 2) [m, e] = [m / 2, e + 1];
  while (m < 1 && e > 1 - emax) [m, e] = [m * 2, e - 1];
  const [E, T] = [m < 1 ? 0 : e + emax, (m % 1) * 2 ** t];
  if (!Number.isInteger(T) || (e > emax && Number.isFinite(x))) return undefined;
  return hex((BigInt((x < 0 ? 2 ** w : 0) + E) << BigInt(t)) + BigInt(T), (1 + w + t) / 8);
}

function number(x: number): string {
  if (Number.isSafeInteger(x)) return integer(BigInt(x));
  if (Number.isNaN(x)) return 'f97e00';
  const floats = [binary(x, 5, 10), binary(x, 8, 23), binary(x, 11, 52)];
  const k = floats.findIndex(Boolean);
  return hex(0xf9 + k, 1) + floats[k];
}

/** Pairs of items in the order of their first ones. Hex sorts as its bytes do. */
function sorted(pairs: readonly (readonly [string, string])[]): string {
  check(new Set(pairs.map(([key]) => key)).size === pairs.length, 'INPUT', 'keys and members must differ');
  return pairs
    .map(([key, value]) => key + value)
    .sort()
    .join('');
}

/** The item of a value that lies inside `depth` arrays, maps and sets. */
export function item(value: unknown, depth = 0): string {
  if (value === false || value === true || value === null)
    return head(7, 20 + [false, true, null].indexOf(value));
  if (typeof value === 'number') return number(value);
  if (typeof value === 'bigint') return integer(value);
  if (typeof value === 'string') return string(3, readInput('value', value));
  check(typeof value === 'object', 'INPUT', 'value must be plain data');

  const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
  const isRecord = Object.hasOwn(prototype, 'isPrototypeOf');
  // The fake clocks of test runners replace `Date` with a subclass.
  const type = isRecord ? 'Object' : value.constructor === Date ? 'Date' : value.constructor?.name;
  if (['Uint8Array', 'Buffer', 'ArrayBuffer'].includes(type)) return string(2, readBinary('value', value));
  const expectedKeys = isRecord ? Object.keys(value).length : Array.isArray(value) ? value.length : 0;
  check(
    Reflect.ownKeys({ ...value }).length === expectedKeys,
    'INPUT',
    'value must have no hole or extra key',
  );
  if (type === 'Date' && Number.isFinite(+value)) return head(6, 1) + number(+value / 1000);

  const inner = (member: unknown): string => item(member, depth + 1);
  check(depth < 500, 'RANGE', 'value must have at most 500 levels');
  check(isRecord || ['Array', 'Set', 'Map'].includes(type), 'INPUT', 'value must be plain data');
  const members = isRecord
    ? Object.entries(value).filter(([, member]) => member !== undefined)
    : [...(value as Iterable<unknown>)];
  if (type === 'Array') return head(4, members.length) + members.map(inner).join('');
  if (type === 'Set')
    return head(6, 258) + head(4, members.length) + sorted(members.map((x) => [inner(x), '']));
  return head(5, members.length) + sorted((members as unknown[][]).map(([k, v]) => [inner(k), inner(v)]));
}
