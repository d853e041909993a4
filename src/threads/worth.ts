// The calling thread copies each job for its worker, and an accelerator can hash some jobs in less time than that.
import type { Params } from '../index';
import { currentAccelerator } from '../machine/backends';

// In the time of one round on all its states, an accelerator's host copies about this many bytes.
const BYTES_A_ROUND = 64;

// To pack a message and unpack its digest takes about as long as this many rounds.
const ROUNDS_A_MESSAGE = 4;

/** Whether `count` messages or leaves, of `bytes` in all, take longer to hash than to send. */
export function isWorthSending({ width, rate, rounds = 24 }: Params, count: number, bytes: number): boolean {
  const accelerator = currentAccelerator();
  if (accelerator === undefined || width !== 1600) return true;
  const hashing = ((bytes / rate + count) * rounds) / accelerator.statesAtOnce;
  return hashing > bytes / BYTES_A_ROUND + count * ROUNDS_A_MESSAGE;
}
