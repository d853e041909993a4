// One call with every character as an argument is faster than a loop that gathers them.

const SIZE = 32;

/** The source of `hexOf32`. */
export function jsHex(): string {
  const codes = Array.from({ length: SIZE }, (_, i) => `digits[bytes[${i}] >> 4], digits[bytes[${i}] & 15]`);
  return `/** The hex of ${SIZE} bytes, the usual length of a digest. \`digits\` has the character code of each digit. */
    export function hexOf${SIZE}(bytes: Uint8Array, digits: Uint8Array): string {
      return String.fromCharCode(${codes.join(', ')});
    }`;
}
