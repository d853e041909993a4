// What is plugged into the seam, and the addon that is on offer. Every entry of the library shares these.
import type { Accelerator, Operations } from './seam';

/** An addon, which is not loaded until it is needed. */
export interface Offer {
  readonly folder: string;
  /** Loads it. Each of its accelerators, best first, is `undefined` if it fails its known answer. */
  readonly candidates: () => readonly (() => Accelerator | undefined)[];
}

let offer: Offer | undefined;
let plugged: Operations | undefined;
let choose: (() => Operations | undefined) | undefined;

/** What is offered all work on 1600 bits first. With none, the job table does it all, on the backend's kernels. */
export function pluggedIn(): Operations | undefined {
  if (choose) plugIn(choose());
  return plugged;
}

/** Sets {@link pluggedIn}. */
export function plugIn(operations: Operations | undefined): void {
  plugged = operations;
  choose = undefined;
}

/** The addon that is on offer, if any. */
export function offered(): Offer | undefined {
  return offer;
}

/** Sets {@link offered}. At the next need, `first` says what to plug in, unless something else has by then. */
export function makeOffer(addon: Offer, first: typeof choose): void {
  offer = addon;
  choose = first;
}
