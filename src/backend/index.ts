/**
 * Which kernel does the work. Results never depend on it, and a sponge made on one backend goes on working on
 * another.
 *
 * @module keccak-sponge/backend
 */
import { refuseExtraOptions } from '../errors/options';
import { spongeError, wrongType } from '../errors/sponge-error';
import { currentBackend, forceBackend } from '../machine/backends';

/** The backends, best first. `'wasm-simd'` is `'wasm'`, plus a kernel for batches and tree hashes. */
export type Backend = 'wasm-simd' | 'wasm' | 'js';

/** The backend in use: the best that loads, unless {@link useBackend} chose another. */
export function activeBackend(): Backend {
  refuseExtraOptions('activeBackend', arguments, 0);
  return currentBackend();
}

/** Forces a backend from now on. If it cannot load here, throws `ERR_SPONGE_UNSUPPORTED` and changes nothing. */
export function useBackend(name: Backend): void {
  refuseExtraOptions('useBackend', arguments, 1);
  if (forceBackend(checkName(name))) return;
  const reason = 'WebAssembly or its SIMD is missing or forbidden';
  throw spongeError(
    'UNSUPPORTED',
    'useBackend',
    `name must be a backend that loads, got "${name}": ${reason}`,
  );
}

function checkName(name: unknown): Backend {
  if (name === 'wasm-simd' || name === 'wasm' || name === 'js') return name;
  const expected = '"wasm-simd", "wasm" or "js"';
  if (typeof name !== 'string') throw wrongType('useBackend', 'name', expected, name);
  throw spongeError('INPUT', 'useBackend', `name must be ${expected}, got "${name}"`);
}
