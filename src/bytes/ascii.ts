// A multiple of 3, so that base64 never splits a group, and small enough to spread into a call.
const BLOCK = 3072;

/** Builds the text for `length` bytes from the character codes that `codesOf` gives for each range of them. */
export function asciiText(length: number, codesOf: (start: number, end: number) => number[]): string {
  let text = '';
  for (let start = 0; start < length; start += BLOCK) {
    text += String.fromCharCode(...codesOf(start, Math.min(start + BLOCK, length)));
  }
  return text;
}
