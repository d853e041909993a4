import { SIMD_MODULE } from './generated/wasm-simd';
import type { Kernel } from './kernel';
import { once, singleKernel } from './select';
import { loadWasm } from './wasm';

/** The SIMD WebAssembly kernel, if it loads. */
export const simdKernel: () => Kernel | undefined = /* @__PURE__ */ once(() => loadWasm(SIMD_MODULE, 2));

let current: Kernel | undefined;

/** The kernel in use for `count` states of 1600 bits. A lone state is faster without SIMD. */
export function batchKernel(count: number): Kernel {
  return count < 2 ? singleKernel() : (current ??= simdKernel() ?? singleKernel());
}

/** Overrides the choice of {@link batchKernel}. */
export function useBatchKernel(kernel: Kernel): void {
  current = kernel;
}
