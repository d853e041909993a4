// The calling thread copies each job for its worker, and an accelerator can hash some jobs in less time than that.
import { currentAccelerator } from '../../core/backend/active';
import type { Params } from '../../index';

// While an accelerator runs one round on all its states, the calling thread could copy about this many bytes.
const BYTES_A_ROUND = 64;

// To pack a message and unpack its digest costs as much as to copy about this many.
const MESSAGE_COST = 512;

/** Whether the leaves of a tree take longer to hash than to send. */
export function areLeavesWorthSending(params: Params, leafSize: number): boolean {
  return costOfHashing(params, 1, leafSize) > leafSize;
}

/** The same for `count` messages, of `bytes` in all. */
export function areMessagesWorthSending(params: Params, count: number, bytes: number): boolean {
  return costOfHashing(params, count, bytes) > bytes + count * MESSAGE_COST;
}

/** In bytes copied. With no accelerator, hashing always costs more. */
function costOfHashing({ width, rate, rounds }: Params, count: number, bytes: number): number {
  const accelerator = currentAccelerator();
  if (accelerator === undefined || width !== 1600 || rounds === undefined) return Infinity;
  return ((bytes / rate + count) * rounds * BYTES_A_ROUND) / accelerator.slots;
}
