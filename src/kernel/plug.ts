// What is plugged into the seam, and the addon that is on offer. Every entry of the library shares these.
import type { Accelerator, Operations } from './seam';

/** An addon, which is not loaded until it is needed. */
export interface Offer {
  readonly folder: () => string;
  /** Loads it. Each of its accelerators, best first, is `undefined` if it fails its known answer. */
  readonly candidates: () => readonly (() => Accelerator | undefined)[];
}

/** What a call on short input counts for, in bytes: about one block. */
export const SHORT_WORK = 128;

let offer: Offer | undefined;
let plugged: Operations | undefined;
let onWork: ((size: number) => void) | undefined;

/**
 * What is offered all work on 1600 bits first. With none, the job table does it all, on the backend's kernels.
 *
 * @param size - The bytes of work at hand. With none, the answer is final.
 */
export function pluggedIn(size = Infinity): Operations | undefined {
  onWork?.(size);
  return plugged;
}

/** Sets {@link pluggedIn}. */
export function plugIn(operations: Operations | undefined): void {
  plugged = operations;
  onWork = undefined;
}

/** The addon that is on offer, if any. */
export function offered(): Offer | undefined {
  return offer;
}

/** Sets {@link offered}. `watch` hears of all work until it, or anything else, calls {@link plugIn}. */
export function makeOffer(addon: Offer, watch: typeof onWork): void {
  offer = addon;
  onWork = watch;
}
