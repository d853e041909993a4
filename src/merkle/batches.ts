// Hashes any number of inputs, a batch at a time. Each is copied as it comes, since a generator may reuse its buffer.
import { type Bytes, EMPTY } from '../core/bytes/arrays';
import { wrongType } from '../core/bytes/errors';
import type { CheckedInput } from '../core/bytes/input';
import { isIterable } from '../core/bytes/lists';
import { join } from '../core/bytes/pieces';
import { zero, zeroingAfter } from '../core/bytes/secrets';
import { maxByteLengthOf, writeAt } from '../core/bytes/utf8';
import { type Absorbing, digestChunks, digestMany } from '../index';

// The most inputs in a batch.
const BATCH_SIZE = 1024;

// The most bytes that a batch copies. An input that would pass this ends the batch, and so needs no copy.
const MAX_COPIED = 2 ** 20;

/** The argument `name` of `caller`, and the check of each of its inputs. */
export interface Inputs {
  readonly caller: string;
  readonly name: string;
  readonly inputs: unknown;
  readonly check: (caller: string, name: string, input: unknown) => CheckedInput;
}

/** Gives `take` the joined digests of each batch of the inputs, in order. */
export function digestInBatches(
  s: Absorbing,
  { caller, name, inputs, check }: Inputs,
  take: (digests: Bytes) => void,
): void {
  if (!isIterable(inputs)) throw wrongType(caller, name, 'a synchronous iterable, such as [x]', inputs);
  let [buffer, end, index] = [EMPTY, 0, -1];
  const ends: number[] = [];

  const checkNext = (input: unknown): CheckedInput => {
    index++;
    try {
      return check(caller, name, input);
    } catch {
      // Building a name for every input would slow a batch by a tenth, so only one that fails gets its name.
      return check(caller, `${name}[${index}]`, input);
    }
  };

  const flush = (...uncopied: CheckedInput[]): void => {
    const [size] = ends;
    if (uncopied.length === 0 && size > 0 && ends.every((at, i) => at === size * (i + 1))) {
      // Inputs of one length need no array each, which makes a log 1.6 times as fast.
      take(digestChunks(s, buffer.subarray(0, end), size));
    } else {
      const copies = ends.map((at, i) => buffer.subarray(i === 0 ? 0 : ends[i - 1], at));
      take(join(caller, digestMany(s, [...copies, ...uncopied])));
    }
    end = ends.length = 0;
  };

  try {
    for (const each of inputs) {
      const input = checkNext(each);
      const needed = end + maxByteLengthOf(input);
      if (needed > MAX_COPIED) {
        flush(input);
        continue;
      }
      if (needed > buffer.length) buffer = zeroingAfter(buffer, (old) => join(caller, [old], 2 * needed));
      ends.push((end += writeAt(buffer, end, input)));
      if (ends.length === BATCH_SIZE) flush();
    }
    if (ends.length > 0) flush();
  } finally {
    zero(buffer);
  }
}
