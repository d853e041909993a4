import { refuseExtraOptions } from '../bytes/options';
import { type Strobe, strobeStateOf, type Transcript, type TranscriptRng } from './strobe-value';
import type { Duplex, Sponge } from './types';
import { unwrapToWipe } from './value';

/**
 * Zeroes this value's state, so that using it throws. Wiping it again does nothing. The values that it was made
 * from, or that were made from it, keep their own states, and each reveals a key until it too is wiped or
 * collected. A trailer is dropped, not zeroed. This is best effort: engines copy memory as they see fit.
 */
export function wipe(s: Sponge | Duplex | Strobe | Transcript | TranscriptRng): void {
  refuseExtraOptions('wipe', arguments, 1);
  (strobeStateOf(s) ?? unwrapToWipe('wipe', s)).wipe();
}
