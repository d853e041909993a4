// The kernels behind the name of each backend and accelerator.
import { candidates, pluggedIn, plugIn } from '../kernel/plug';
import type { Accelerator } from '../kernel/seam';
import type { Kernel } from '../kernel/staged/kernel';
import { fallbackKernel, useSingleKernel, wasmKernel } from '../kernel/staged/select';
import { simdKernel, useBatchKernel } from '../kernel/staged/select-batch';

type Name = 'wasm-simd' | 'wasm' | 'js';

let forced: Name | undefined;

/** The backend that was forced, or else the best that loads. */
export function currentBackend(): Name {
  return forced ?? (!wasmKernel() ? 'js' : simdKernel() ? 'wasm-simd' : 'wasm');
}

/** Gives all later work to a backend, if it loads. Returns whether it does. */
export function forceBackend(name: Name): boolean {
  const single: Kernel | undefined = name === 'js' ? fallbackKernel() : wasmKernel();
  const batch = name === 'wasm-simd' ? simdKernel() : single;
  if (!single || !batch) return false;
  useSingleKernel(single);
  useBatchKernel(batch);
  forced = name;
  plugIn(undefined);
  return true;
}

/** The accelerators that can run here, best first. */
export function usableAccelerators(): Accelerator[] {
  return candidates().flatMap((tested) => tested() ?? []);
}

/** The accelerator that was forced, or else the best that is picked by itself. */
export function currentAccelerator(): Accelerator | undefined {
  const operations = pluggedIn();
  return operations && 'name' in operations ? (operations as Accelerator) : undefined;
}

/** Gives all later work to an accelerator, if it can run, or with no name to the backend. Returns whether it does. */
export function forceAccelerator(name: string | undefined): boolean {
  const accelerator = name === undefined ? name : usableAccelerators().find((usable) => usable.name === name);
  if (accelerator?.name !== name) return false;
  plugIn(accelerator);
  return true;
}

export { addonFolder, useAddon } from '../kernel/plug';
