// Puts an addon on offer. Only the entries that may load native code import this, so no bundle holds it.
import { once } from '../cache/once';
import { acceleratorOn } from '../kernel/native/accelerator';
import type { NativeKernels } from '../kernel/native/addon';
import { makeOffer } from '../kernel/plug';
import type { Accelerator } from '../kernel/seam';

export type { NativeKernels };

/** Offers what `load` gives. If `isAutomatic`, the best of it is plugged in at the first hash. */
export function offerKernels(
  folder: string,
  load: () => readonly NativeKernels[],
  isAutomatic: boolean,
): void {
  const candidates = once(() => load().map((kernels) => once(() => acceleratorOn(kernels))));
  const best = (): Accelerator | undefined => candidates().find((tested) => tested())?.();
  makeOffer({ folder, candidates }, isAutomatic ? best : undefined);
}
