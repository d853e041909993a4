// The kernels behind each backend's name.
import type { Kernel } from '../kernel/staged/kernel';
import { fallbackKernel, singleKernel, useSingleKernel, wasmKernel } from '../kernel/staged/select';
import { simdKernel, useBatchKernel } from '../kernel/staged/select-batch';

type Name = 'wasm-simd' | 'wasm' | 'js';

let forced: Name | undefined;

/** The backend that was forced, or else the best that loads. */
export function currentBackend(): Name {
  return forced ?? (singleKernel() !== wasmKernel() ? 'js' : simdKernel() ? 'wasm-simd' : 'wasm');
}

/** Gives all later work to a backend, if it loads. Returns whether it does. */
export function forceBackend(name: Name): boolean {
  const single: Kernel | undefined = name === 'js' ? fallbackKernel() : wasmKernel();
  const batch = name === 'wasm-simd' ? simdKernel() : single;
  if (!single || !batch) return false;
  useSingleKernel(single);
  useBatchKernel(batch);
  forced = name;
  return true;
}
