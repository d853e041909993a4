/**
 * Which kernel does the work. Results never depend on it, and a sponge made on one backend goes on working on
 * another. An accelerator is native code on top of the backend, which takes over its work where it loads.
 *
 * @module keccak-sponge/backend
 */
import {
  type Backend,
  currentAccelerator,
  currentBackend,
  selectAccelerator,
  selectBackend,
  usableAccelerators,
} from './core/backend/active';
import { spongeError, wrongType } from './core/bytes/errors';
import { refuseExtraOptions } from './core/bytes/options';

export type { Backend };

/** The backend in use: the best that loads, unless {@link useBackend} chose another. */
export function activeBackend(): Backend {
  refuseExtraOptions('activeBackend', arguments, 0);
  return currentBackend();
}

/**
 * Gives all the work to a backend from now on, and so turns the accelerator off. If it cannot load here, throws
 * `ERR_SPONGE_UNSUPPORTED` and changes nothing.
 */
export function useBackend(name: Backend): void {
  refuseExtraOptions('useBackend', arguments, 1);
  if (selectBackend(checkName(name))) return;
  const reason = 'WebAssembly or its SIMD is missing or forbidden';
  throw spongeError(
    'UNSUPPORTED',
    'useBackend',
    `name must be a backend that loads, got "${name}": ${reason}`,
  );
}

/** The accelerators that can run here, best first, of `'avx512'`, `'avx2'` and `'arm-sha3'`. More may come. */
export function accelerators(): string[] {
  refuseExtraOptions('accelerators', arguments, 0);
  return usableAccelerators().map(({ native }) => native.name);
}

/** The accelerator in use, if any. On macOS and on Arm there is none until {@link useAccelerator} picks one. */
export function activeAccelerator(): string | undefined {
  refuseExtraOptions('activeAccelerator', arguments, 0);
  return currentAccelerator()?.native.name;
}

/**
 * Picks an accelerator from now on, or with `undefined` none. If it cannot run here, throws `ERR_SPONGE_UNSUPPORTED`
 * and changes nothing.
 */
export function useAccelerator(name: string | undefined): void {
  const caller = 'useAccelerator';
  refuseExtraOptions(caller, arguments, 1);
  if (name !== undefined && typeof name !== 'string')
    throw wrongType(caller, 'name', 'a string or undefined', name);
  if (selectAccelerator(name)) return;
  const usable = accelerators().join(', ') || 'there is none';
  throw spongeError(
    'UNSUPPORTED',
    caller,
    `name must be an accelerator that can run here (${usable}), got "${name}"`,
  );
}

function checkName(name: unknown): Backend {
  if (name === 'wasm-simd' || name === 'wasm' || name === 'js') return name;
  const expected = '"wasm-simd", "wasm" or "js"';
  if (typeof name !== 'string') throw wrongType('useBackend', 'name', expected, name);
  throw spongeError('INPUT', 'useBackend', `name must be ${expected}, got "${name}"`);
}
