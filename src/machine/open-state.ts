// A state of 1600 bits that its caller holds as 200 bytes, and has changed in place.
import type { Bytes } from '../bytes/input';
import { digest, permuteBytes } from '../kernel/dispatch';
import { NO_PADDING, shapeOf, STATE_SIZE } from '../kernel/state';
import { PlainEngine } from './engines/plain';
import { addBytes, copyBytes } from './engines/state-bytes';

export { permuteWords } from '../kernel/dispatch';
export { STATE_SIZE };

/** Keccak-p[1600]. */
export function permute(state: Uint8Array, rounds: number): void {
  if (permuteBytes(state, rounds)) return;
  digest(shapeOf(STATE_SIZE, rounds, NO_PADDING), undefined, [state], STATE_SIZE, state as Bytes);
}

/** Absorbs whole blocks of `rate` bytes. */
export function absorbBlocks(state: Uint8Array, rate: number, rounds: number, blocks: Uint8Array): void {
  const engine = new PlainEngine(shapeOf(rate, rounds, NO_PADDING));
  addBytes(engine, 0, state);
  engine.absorb(blocks);
  copyBytes(engine, 0, state);
  engine.wipe();
}
