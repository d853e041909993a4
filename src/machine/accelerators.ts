// Puts an addon on offer. Only the entries for Node, the command and the workers import this, and the core does not.
import { once } from '../cache/once';
import { acceleratorOn } from '../kernel/native/accelerator';
import type { NativeKernels } from '../kernel/native/addon';
import { makeOffer, plugIn } from '../kernel/plug';

export type { NativeKernels };

// To load the addon takes longer than a few short hashes gain from it, so a program that makes no more never does.
const WORK_BEFORE_LOADING = 65536;

/** Offers what `load` gives. If `isAutomatic`, the best of it is plugged in at the first batch, or after some work. */
export function offerKernels(
  folder: () => string,
  load: () => readonly NativeKernels[],
  isAutomatic: boolean,
): void {
  const candidates = once(() => load().map((kernels) => once(() => acceleratorOn(kernels))));
  let work = 0;
  const watch = (size: number): void => {
    if ((work += size) >= WORK_BEFORE_LOADING) plugIn(candidates().find((tested) => tested())?.());
  };
  makeOffer({ folder, candidates }, isAutomatic ? watch : undefined);
}
