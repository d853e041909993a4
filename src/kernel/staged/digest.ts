// A whole digest in one job. Its state enters the kernel once and never comes back.
import { ByteArray } from '../../bytes/input';
import { type Pieces, sizeBoundOf } from '../../bytes/pieces';
import { writeAt } from '../../bytes/utf8';
import { claim } from '../../errors/recovery';
import { writeWords } from '../generated/js-words';
import type { Digest } from '../seam';
import * as K from './kernel';
import { aligned, outputView, releaseKernel, writeJob } from './memory';
import { fits } from './room';
import { singleKernel } from './select';

/** Declines what does not fit one job. */
export const digest: Digest = (shape, start, pieces, length, output) => {
  if (!fits(sizeBoundOf(pieces), length)) return undefined;
  const { rate, suffix } = shape;
  const kernel = shape.kernel ?? singleKernel();
  claim(kernel);
  const size = writePieces(kernel, K.DATA, pieces) - K.DATA;
  let end = aligned(K.DATA + Math.max(size, length));
  if (start === undefined) writeJob(kernel, 0, K.ZERO_STATE, 0, rate, 0, K.DATA, size, suffix, length);
  else {
    writeJob(kernel, 0, end, 0, rate, start.offset, K.DATA, size, suffix, length);
    writeWords(kernel.words, end, start.words);
    end += K.STATE_SIZE;
  }
  kernel.run(1, shape.rounds);
  if (output === undefined) output = new ByteArray(outputView(kernel, length));
  else output.set(outputView(kernel, length));
  releaseKernel(kernel, end);
  return output;
};

/** Writes the pieces from address `at`, and returns where they end. */
export function writePieces({ bytes }: K.Kernel, at: number, pieces: Pieces): number {
  for (let i = 0; i < pieces.length; i++) at += writeAt(bytes, at, pieces[i]);
  return at;
}
