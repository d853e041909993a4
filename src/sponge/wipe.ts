import { refuseExtraOptions } from '../errors/options';
import type { Absorbing, Duplex, Sponge } from './types';
import { partsOf } from './value';

/**
 * Zeroes this value's state, so that using it throws. Wiping it again does nothing. The values that it was made
 * from, or that were made from it, keep their own states, and each reveals a key until it too is wiped or
 * collected. A trailer is dropped, not zeroed. This is best effort: engines copy memory as they see fit.
 */
export function wipe(s: Sponge | Duplex): void {
  refuseExtraOptions('wipe', arguments, 1);
  const parts = partsOf('wipe', s);
  const { engine } = parts;
  // The value is unusable before any of it changes, so a wipe that is cut off cannot leave another valid state.
  parts.engine = undefined;
  parts.trailer = undefined;
  parts.bits = 0;
  engine?.wipe();
}

/** Returns `next(s)`, and wipes `s`: for a keyed value on the way to a result, which no user could wipe. */
export function handOver<T>(s: Absorbing, next: (s: Absorbing) => T): T {
  try {
    return next(s);
  } finally {
    wipe(s);
  }
}
