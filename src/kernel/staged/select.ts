// The kernel for one state at a time. Batches are chosen in select-batch.ts, so that a bundle without them
// holds no SIMD code.
import { once } from '../../cache/once';
import { SCALAR_MODULE } from '../generated/wasm-scalar';
import { interleavedPermutation } from '../js/interleaved';
import { jsKernel } from '../js/jobs';
import { pluggedIn, SHORT_WORK } from '../plug';
import type { Kernel } from './kernel';
import { loadWasm } from '../wasm/load';

/** The scalar WebAssembly kernel, if it loads. */
export const wasmKernel: () => Kernel | undefined = /* @__PURE__ */ once(() => loadWasm(SCALAR_MODULE, 1));

/** The kernel that runs everywhere. */
export const fallbackKernel: () => Kernel = /* @__PURE__ */ once(() => jsKernel(interleavedPermutation()));

let current: Kernel | undefined;

/** The kernel in use for single states of 1600 bits. */
export function singleKernel(): Kernel {
  return pluggedIn(SHORT_WORK)?.kernel ?? (current ??= wasmKernel() ?? fallbackKernel());
}

/** Overrides the choice of {@link singleKernel}, for when nothing that is plugged in has a kernel. */
export function useSingleKernel(kernel: Kernel): void {
  current = kernel;
}
