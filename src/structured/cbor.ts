// The items of CBOR, in the core deterministic encoding of RFC 8949, section 4.2.1: each takes its shortest form.
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { fromHex } from '../core/bytes/hex';
import type { CheckedInput } from '../core/bytes/input';
import { checkLength, MAX_OUTPUT } from '../core/bytes/numbers';
import { zeroingAfter } from '../core/bytes/secrets';
import { byteLengthOf, writeAt } from '../core/bytes/utf8';

/** The major types of section 3.1. */
export const MAJOR = {
  unsigned: 0,
  negative: 1,
  bytes: 2,
  text: 3,
  array: 4,
  map: 5,
  tag: 6,
  simple: 7,
} as const;

/** The tags in use: three from section 3.4, and IANA's for a finite set. */
export const TAG = { date: 1, unsigned: 2, negative: 3, set: 258 } as const;

/** The simple values of section 3.3. */
export const SIMPLE = { false: 20, true: 21, null: 22 } as const;

/** The size of a writer's buffer until it has to grow. */
export const FIRST_CAPACITY = 65536;

const SHORT_TEXT = 128;

/** Appends items to a buffer that grows. Past `length`, the buffer is zero. */
export class CborWriter {
  /** The public function to name in an error. */
  caller = '';
  bytes: Uint8Array = new ByteArray(FIRST_CAPACITY);
  length = 0;
  #view = new DataView(this.bytes.buffer);

  /** The head of an item: its major type, and an argument that is a safe integer. */
  head(major: number, argument: number): void {
    if (argument < 24) this.#begin(major, argument, 0);
    else this.#longHead(major, argument);
  }

  /** A safe integer as an integer, and any other number as the shortest float that holds it. */
  number(x: number): void {
    if (Number.isSafeInteger(x))
      return x < 0 ? this.head(MAJOR.negative, -1 - x) : this.head(MAJOR.unsigned, x);
    if (!Object.is(Math.fround(x), x)) return this.#begin(MAJOR.simple, 27, 8).setFloat64(this.length - 8, x);
    const half = halfFloatOf(x);
    if (half === undefined) this.#begin(MAJOR.simple, 26, 4).setFloat32(this.length - 4, x);
    else this.#begin(MAJOR.simple, 25, 2).setUint16(this.length - 2, half);
  }

  /** An integer, which past 64 bits is a tag on its bytes. */
  bigint(x: bigint): void {
    if (Number.isSafeInteger(Number(x))) return this.number(Number(x));
    const [sign, n] = x < 0 ? (['negative', -1n - x] as const) : (['unsigned', x] as const);
    if (n < 2n ** 64n) return this.#begin(MAJOR[sign], 27, 8).setBigUint64(this.length - 8, n);
    const hex = n.toString(16);
    this.head(MAJOR.tag, TAG[sign]);
    zeroingAfter(fromHex(hex.length % 2 === 0 ? hex : `0${hex}`), (digits) => this.string(digits));
  }

  /** A text string or a byte string. */
  string(content: CheckedInput): void {
    const size = byteLengthOf(content);
    this.head(typeof content === 'string' ? MAJOR.text : MAJOR.bytes, size);
    this.append(content, size);
  }

  /** Writes text in one pass if it is short and ASCII, as most keys are. Otherwise it writes nothing. */
  tryShortAscii(text: string): boolean {
    const { length } = text;
    if (length > SHORT_TEXT) return false;
    const start = this.length;
    this.head(MAJOR.text, length);
    const at = this.#extend(length);
    const { bytes } = this;
    let allBits = 0;
    for (let i = 0; i < length; i++) allBits |= bytes[at + i] = text.charCodeAt(i);
    if (allBits >= 0x80) this.erase(start);
    return allBits < 0x80;
  }

  /** Appends `size` bytes as they are. */
  append(content: CheckedInput, size: number): void {
    const at = this.#extend(size);
    writeAt(this.bytes, at, content);
  }

  /** Moves the bytes from `start` on into a new array. */
  take(start: number): Bytes {
    const taken = this.bytes.slice(start, this.length);
    this.erase(start);
    return taken;
  }

  /** Zeroes and drops the bytes from `start` on. */
  erase(start: number): void {
    this.bytes.fill(0, start, this.length);
    this.length = start;
  }

  // This is apart from `head`, which is then short enough to be inlined.
  #longHead(major: number, argument: number): void {
    if (argument < 2 ** 8) return this.#begin(major, 24, 1).setUint8(this.length - 1, argument);
    if (argument < 2 ** 16) return this.#begin(major, 25, 2).setUint16(this.length - 2, argument);
    if (argument < 2 ** 32) this.#begin(major, 26, 4);
    else this.#begin(major, 27, 8).setUint32(this.length - 8, argument / 2 ** 32);
    this.#view.setUint32(this.length - 4, argument);
  }

  /** Writes the first byte of a head, and makes room for the `size` bytes after it. */
  #begin(major: number, additional: number, size: number): DataView {
    const at = this.#extend(1 + size);
    this.bytes[at] = (major << 5) | additional;
    return this.#view;
  }

  /** Adds `size` to the length, and returns where the new bytes start. It may replace the buffer. */
  #extend(size: number): number {
    const at = this.length;
    if (at + size > this.bytes.length) this.#grow(at + size);
    this.length = at + size;
    return at;
  }

  #grow(needed: number): void {
    checkLength(this.caller, needed, "the encoding's length");
    const grown = new ByteArray(Math.min(Math.max(needed, 2 * this.bytes.length), MAX_OUTPUT));
    zeroingAfter(this.bytes.subarray(0, this.length), (written) => grown.set(written));
    this.bytes = grown;
    this.#view = new DataView(grown.buffer);
  }
}

/** The bits of `x` as an IEEE 754 binary16, or `undefined` if that would round it. */
function halfFloatOf(x: number): number | undefined {
  if (Number.isNaN(x)) return 0x7e00;
  const sign = x < 0 ? 0x8000 : 0;
  const magnitude = Math.abs(x);
  if (magnitude >= 2 ** 16) return magnitude === Infinity ? sign | 0x7c00 : undefined;
  // Up to 2^-13, the floats are 2^-24 apart, and from there the gap doubles with each power of two.
  const doublings = Math.max(0, 31 - Math.clz32(magnitude * 2 ** 14));
  const steps = (magnitude * 2 ** 24) / (1 << doublings);
  return Number.isInteger(steps) ? sign | ((doublings << 10) + steps) : undefined;
}
