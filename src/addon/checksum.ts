/**
 * Tells a file from a damaged copy, and always does if they differ in one word. It is no defence against forgery.
 * It runs once, in an engine's interpreter, where few operations a word matter more than anything.
 */
export function checksumOf(words: Int32Array): string {
  let sum = 0;
  let sumOfSums = 0;
  for (let i = 0, { length } = words; i < length; i++)
    sumOfSums = (sumOfSums + (sum = (sum + words[i]) | 0)) | 0;
  return `${sum} ${sumOfSums}`;
}
