import { nextTurn } from '#next-turn';
import { checkInteger, MAX_TOTAL } from '../../core/bytes/numbers';
import { refuseExtraArguments } from '../../core/bytes/options';
import { type Bytes, squeeze, type Squeezing, wipe } from '../../index';
import { onBehalfOf } from './operation';
import { pacer } from './pacing';

const CHUNK_SIZE = 65536;

/**
 * The output of `s` as a web stream, which squeezes only as fast as it is read.
 *
 * @param length - How many bytes. By default all that are left: up to `params.outputLength`, or without end.
 */
export function squeezeStream(s: Squeezing, length?: number): ReadableStream<Bytes> {
  refuseExtraArguments('squeezeStream', arguments, 2);
  let [rest] = onBehalfOf('squeezeStream', () => squeeze(s, 0));
  const available = (rest.params.outputLength ?? MAX_TOTAL) - rest.position;
  let left = length === undefined ? available : checkInteger('squeezeStream', 'length', length, 0, available);
  const isTurnDue = pacer();
  return new ReadableStream<Bytes>({
    pull(controller) {
      if (left === 0) {
        wipe(rest);
        return controller.close();
      }
      const size = Math.min(left, CHUNK_SIZE);
      const [next, chunk] = squeeze(rest, size);
      wipe(rest);
      rest = next;
      left -= size;
      controller.enqueue(chunk);
      return isTurnDue(size) ? nextTurn() : undefined;
    },
    cancel: () => wipe(rest),
  });
}
