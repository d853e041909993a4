// Bit strings, and the operations on them of FIPS 202, section 2.3.

/** A bit string: each element is 0 or 1, and element 0 comes first. */
export type Bits = readonly number[];

/** The bit string that the standards write as `digits`, such as `'01'`. */
export function bits(digits: string): Bits {
  return [...digits].map((digit) => (digit === '1' ? 1 : 0));
}

/** The string of `length` bits whose bit `i` is `bit(i)`. */
export function bitsBy(length: number, bit: (i: number) => number): Bits {
  const result: number[] = [];
  for (let i = 0; i < length; i++) result.push(bit(i));
  return result;
}

/** 0^s. */
export function zeros(s: number): Bits {
  return bitsBy(s, () => 0);
}

/** X ‖ Y ‖ … */
export function concat(...strings: Bits[]): Bits {
  return concatAll(strings);
}

/** The same for a list, which may be too long to pass as arguments. */
export function concatAll(strings: readonly Bits[]): Bits {
  const result: number[] = [];
  for (const X of strings) for (const bit of X) result.push(bit);
  return result;
}

/** X ⊕ Y, for strings of one length. */
export function xor(X: Bits, Y: Bits): Bits {
  return X.map((bit, i) => bit ^ Y[i]);
}

/** Trunc_s(X): the first `s` bits. */
export function trunc(s: number, X: Bits): Bits {
  return X.slice(0, s);
}

/** X cut into blocks of `size` bits. The last may be shorter, and the empty string has none. */
export function blocks(X: Bits, size: number): Bits[] {
  const result: Bits[] = [];
  for (let start = 0; start < X.length; start += size) result.push(X.slice(start, start + size));
  return result;
}

/** m mod n, from 0 to n − 1 also where m is negative. */
export function mod(m: number, n: number): number {
  return m >= 0 ? m % n : n - 1 - ((-m - 1) % n);
}

/** The first `bitLength` bits of some bytes, each byte low bit first (FIPS 202, appendix B.1). */
export function fromBytes(bytes: ArrayLike<number>, bitLength = 8 * bytes.length): Bits {
  return bitsBy(bitLength, (i) => (bytes[i >> 3] >> (i % 8)) & 1);
}

/** The bytes of some ASCII text, with no terminator. */
export function ascii(text: string): Bits {
  return fromBytes([...text].map((letter) => letter.charCodeAt(0)));
}

/** The inverse of {@link fromBytes}. Zeros fill a last partial byte. */
export function toBytes(X: Bits): ReturnType<Uint8Array['slice']> {
  return Uint8Array.from(blocks(X, 8), (byte) => byte.reduce((sum, bit, i) => sum + (bit << i), 0));
}
