// Keccak-p at any width, alone and as a sponge.
import type { Bytes } from '../bytes/input';
import { digest } from '../kernel/dispatch';
import { narrowKernel } from '../kernel/js/narrow';
import { NO_PADDING, shapeOf } from '../kernel/state';
import type { Width } from '../permutation/constants';
import { PlainEngine } from './engines/plain';
import { addBytes } from './engines/state-bytes';

/** Keccak-p of a serialized state, in `output`, which may be `state` itself, or else in a new array. */
export function permuted(state: Uint8Array, rounds: number, width: Width, output?: Uint8Array): Bytes {
  // A sponge whose block is the whole state permutes its first block, and then gives it back. That fits any job.
  const shape = shapeOf(state.length, rounds, NO_PADDING, narrowKernel(width));
  return digest(shape, undefined, [state], state.length, output as Bytes | undefined) as Bytes;
}

/** A new engine that starts from a serialized state. */
export function engineAt(
  width: Width,
  rate: number,
  rounds: number,
  suffix: number,
  state: Uint8Array,
): PlainEngine {
  const engine = new PlainEngine(shapeOf(rate, rounds, suffix, narrowKernel(width)));
  addBytes(engine, 0, state);
  return engine;
}
