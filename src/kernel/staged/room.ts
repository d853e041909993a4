// What fits one job, and one run of a kernel with any number of slots.
import * as K from './kernel';

/** The most input or output in one job. It is long enough to hide a call's cost. */
export const WINDOW = 32768;

/** Where a batch of digests puts its messages: after the one state that they start from. */
export const FIRST_INPUT = K.DATA + K.STATE_SIZE;

/** Whether one job can hold input of at most `size` bytes, and `length` bytes of output. */
export function fits(size: number, length: number, window = WINDOW): boolean {
  return size + length <= window;
}

/**
 * The window of each job in a batch: so small that every slot has room for two, with their states. Were it one, a
 * run of short jobs would end after the first for each slot.
 */
export function windowOf(kernel: K.Kernel): number {
  return Math.min(WINDOW, ((K.MEMORY_SIZE - FIRST_INPUT) / (2 * kernel.slots) - K.STATE_SIZE) & -8);
}

/**
 * Whether a run that holds `count` jobs, up to address `end`, can take another. It grows by one job for each
 * slot or not at all, so that no slot idles for lack of memory. An empty run always can.
 */
export function hasRoom(slots: number, window: number, count: number, end: number): boolean {
  if (count % slots !== 0) return true;
  return count + slots <= K.MAX_JOBS && end + slots * (K.STATE_SIZE + window) <= K.MEMORY_SIZE;
}
