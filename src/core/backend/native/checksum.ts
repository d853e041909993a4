/**
 * A Fletcher checksum of the addon's file, which the build records and the loader compares. It finds any change to one
 * word, and is no defence against forgery. It runs once, in the interpreter, where a stronger hash would slow the load.
 */
export function checksumOf(words: Int32Array): string {
  let sum = 0;
  let sumOfSums = 0;
  for (let i = 0, { length } = words; i < length; i++)
    sumOfSums = (sumOfSums + (sum = (sum + words[i]) | 0)) | 0;
  return `${sum} ${sumOfSums}`;
}
