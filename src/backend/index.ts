/**
 * Which kernel does the work. Results never depend on it, and a sponge made on one backend goes on working on
 * another.
 *
 * @module keccak-sponge/backend
 */
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import type { Kernel } from '../kernel/kernel';
import { fallbackKernel, singleKernel, useSingleKernel, wasmKernel } from '../kernel/select';
import { simdKernel, useBatchKernel } from '../kernel/select-batch';

/** The backends, best first. `'wasm-simd'` is `'wasm'`, plus a kernel for batches and tree hashes. */
export type Backend = 'wasm-simd' | 'wasm' | 'js';

let forced: Backend | undefined;

/** The backend in use: the best that loads, unless {@link useBackend} chose another. */
export function activeBackend(): Backend {
  refuseExtraOptions('activeBackend', arguments, 0);
  return forced ?? (singleKernel() !== wasmKernel() ? 'js' : simdKernel() ? 'wasm-simd' : 'wasm');
}

/** Forces a backend from now on. If it cannot load here, throws `ERR_SPONGE_UNSUPPORTED` and changes nothing. */
export function useBackend(name: Backend): void {
  refuseExtraOptions('useBackend', arguments, 1);
  const [single, batch] = kernelsOf(name);
  if (!single || !batch) {
    const reason = 'WebAssembly or its SIMD is missing or forbidden';
    throw spongeError(
      'UNSUPPORTED',
      'useBackend',
      `name must be a backend that loads, got "${name}": ${reason}`,
    );
  }
  useSingleKernel(single);
  useBatchKernel(batch);
  forced = name;
}

function kernelsOf(name: unknown): readonly [Kernel | undefined, Kernel | undefined] {
  if (name === 'wasm-simd') return [wasmKernel(), simdKernel()];
  if (name === 'wasm') return [wasmKernel(), wasmKernel()];
  if (name === 'js') return [fallbackKernel(), fallbackKernel()];
  const expected = '"wasm-simd", "wasm" or "js"';
  if (typeof name !== 'string') throw wrongType('useBackend', 'name', expected, name);
  throw spongeError('INPUT', 'useBackend', `name must be ${expected}, got "${name}"`);
}
