import { checkInput } from '../../core/bytes/input';
import { refuseExtraOptions } from '../../core/bytes/options';
import { cloneOf } from '../../core/sponge/value';
import { absorb, type Absorbing, wipe } from '../../index';
import { passThrough } from './pass-through';
import { piecesOf } from './pieces';

const CALLER = 'absorbThrough';

/**
 * A web stream that passes each chunk on unchanged, and absorbs it on the way. Its `sponge` is `s` after all of them.
 * That rejects with the cause if the stream is aborted or cancelled first, or gets a chunk that is no input.
 *
 * @example
 * const through = absorbThrough(sha3_256.sponge());
 * await request.body.pipeThrough(through).pipeTo(file);
 * const hash = digest(await through.sponge);
 */
export function absorbThrough<Chunk extends ArrayBufferView = Uint8Array>(
  s: Absorbing,
): TransformStream<Chunk, Chunk> & { readonly sponge: Promise<Absorbing> } {
  refuseExtraOptions(CALLER, arguments, 1);
  let soFar = cloneOf(CALLER, s);
  const [through, ended] = passThrough<Chunk>(async (chunk, operation) => {
    for (const piece of piecesOf(CALLER, checkInput(CALLER, 'each chunk', chunk))) {
      await operation.pace(piece.length);
      const before = soFar;
      soFar = absorb(before, piece);
      wipe(before);
    }
  });
  const sponge = ended.then(
    () => soFar,
    (cause: unknown) => {
      wipe(soFar);
      throw cause ?? new Error(`${CALLER}: the stream was aborted or cancelled`);
    },
  );
  // The pipe reports a failure too, and its user may never get to `sponge`.
  sponge.catch(() => undefined);
  return Object.assign(through, { sponge });
}
