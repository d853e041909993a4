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
  const total = messages.reduce((sum, message) => sum + byteLengthOf(message), 0);
  const bytes = new ByteArray(checkLength(caller, total + gapTo(multiple, total), "the result's length"));
  let at = 0;
  for (const message of messages) {
    if (typeof message === 'string') at += encodeInto(message, bytes.subarray(at));
    else {
      bytes.set(message, at);
      at += message.length;
    }
  }
  return bytes;
}

/** How many bytes `length` lacks to be a multiple of `multiple`: none if it is one already. */
export function gapTo(multiple: number, length: number): number {
  return (multiple - (length % multiple)) % multiple;
}
