import { once } from '../../cache/once';
import { SIMD_MODULE } from '../generated/wasm-simd';
import { pluggedIn } from '../plug';
import type { Shape } from '../state';
import type { Kernel } from './kernel';
import { singleKernel } from './select';
import { loadWasm } from '../wasm/load';

/** The SIMD WebAssembly kernel, if it loads. */
export const simdKernel: () => Kernel | undefined = /* @__PURE__ */ once(() => loadWasm(SIMD_MODULE, 2));

let current: Kernel | undefined;

/** The kernel in use for `count` states of 1600 bits. A lone state is faster without SIMD. */
export function batchKernel(count: number): Kernel {
  if (count < 2) return singleKernel();
  return pluggedIn()?.kernel ?? (current ??= simdKernel() ?? singleKernel());
}

/** The kernel for `count` states of this shape. */
export function kernelFor(shape: Shape, count: number): Kernel {
  return shape.kernel ?? batchKernel(count);
}

/** Overrides the choice of {@link batchKernel}, for when nothing that is plugged in has a kernel. */
export function useBatchKernel(kernel: Kernel): void {
  current = kernel;
}
