// A whole digest in one job. Its state enters the kernel once and never comes back.
import type { Bytes, Message } from '../bytes/input';
import { encodeInto } from '../bytes/utf8';
import { claim } from '../errors/recovery';
import { writeWords } from './generated/js-words';
import * as K from './kernel';
import { aligned, releaseKernel, takeOutput, writeJob } from './memory';
import { singleKernel } from './select';
import type { Shape, State } from './state';
import { WINDOW } from './task';

/** The most bytes that a message can have, found without reading it. */
export function sizeBound(message: Message): number {
  return typeof message === 'string' ? 3 * message.length : message.length;
}

/** Whether one job can hold input of at most `size` bytes, and `length` bytes of output. */
export function isShort(size: number, length: number): boolean {
  return size + length <= WINDOW;
}

/** Absorbs `messages` into `start`, or into the zero state, then pads and squeezes. All that must be short. */
export function digestShort(
  shape: Shape,
  start: State | undefined,
  messages: readonly Message[],
  suffix: number,
  length: number,
): Bytes {
  const kernel = shape.kernel ?? singleKernel();
  claim(kernel);
  let end = K.DATA;
  for (let i = 0; i < messages.length; i++) end += writeMessage(kernel, end, messages[i]);
  const size = end - K.DATA;
  end = aligned(K.DATA + Math.max(size, length));
  if (start === undefined) writeJob(kernel, 0, K.ZERO_STATE, 0, shape.rate, 0, K.DATA, size, suffix, length);
  else {
    writeJob(kernel, 0, end, 0, shape.rate, start.offset, K.DATA, size, suffix, length);
    writeWords(kernel.words, end, start.words);
    end += K.STATE_SIZE;
  }
  kernel.run(1, shape.rounds);
  const output = takeOutput(kernel, length);
  releaseKernel(kernel, end);
  return output;
}

/** Writes a message's bytes at `at`, and returns their number. */
export function writeMessage({ bytes }: K.Kernel, at: number, message: Message): number {
  if (typeof message === 'string') return encodeInto(message, bytes.subarray(at));
  bytes.set(message, at);
  return message.length;
}
