import { checkLength } from '../errors/numbers';
import { ByteArray, type Bytes, checkInput, type Input, type Message } from './input';
import { byteLengthOf, encodeInto } from './utf8';

/** Joins inputs into one new array. The borders are lost: to keep them, use `absorbItem` or `encodeString`. */
export function concat(...parts: Input[]): Bytes {
  const messages = parts.map((part, i) => checkInput('concat', `parts[${i}]`, part));
  return join('concat', messages);
}

/** Joins checked messages, and appends zeros up to a multiple of `multiple` bytes. */
export function join(caller: string, messages: readonly Message[], multiple = 1): Bytes {
  const sizes = messages.map(byteLengthOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const bytes = new ByteArray(checkLength(caller, total + gapTo(multiple, total), "the result's length"));
  let at = 0;
  messages.forEach((message, index) => {
    if (typeof message === 'string') encodeInto(message, bytes.subarray(at), sizes[index]);
    else bytes.set(message, at);
    at += sizes[index];
  });
  return bytes;
}

/** How many bytes `length` lacks to be a multiple of `multiple`: none if it is one already. */
export function gapTo(multiple: number, length: number): number {
  return (multiple - (length % multiple)) % multiple;
}
