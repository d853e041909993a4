import { resolve } from 'node:path';
import { accelerators, useAccelerator, useBackend } from '../../src/backend';
import { setAddon } from '../../src/core/backend/active';
import type { NativeKernels } from '../../src/core/backend/native/addon';
import { addonIn } from '../../src/core/backend/native/load';

export const BACKENDS = ['wasm-simd', 'wasm', 'js'] as const;

/** Jest and Stryker run in the root of the project, where the build has put the addon. */
export const ADDON_FOLDER = resolve('dist/native');
setAddon(addonIn(() => ADDON_FOLDER));

/** This host's addon. */
export const ADDON = resolve(ADDON_FOLDER, `${process.platform}-${process.arch}.node`);

/** What the addon exports, for a test to wrap, or to offer to another copy of the library. */
export function nativeKernels() {
  const addon = { exports: [] as NativeKernels[] };
  process.dlopen(addon, ADDON);
  return addon.exports;
}

/** Those that this host has. test/core/backend/native/host.test.ts says which, and when there must be one. */
export const ACCELERATORS = accelerators();

/** The one that a program gets without asking. */
export const AUTOMATIC_ACCELERATOR: string | undefined =
  process.arch === 'x64' && process.platform !== 'darwin' ? ACCELERATORS[0] : undefined;

/** Each backend and each accelerator. */
export const KERNELS: readonly string[] = [...BACKENDS, ...ACCELERATORS];

/** Gives all the work to one of `KERNELS`, in this copy of the library or another. */
export function useKernel(name: string, copy = { useAccelerator, useBackend }) {
  if (ACCELERATORS.includes(name)) copy.useAccelerator(name);
  else copy.useBackend(name as (typeof BACKENDS)[number]);
}

/** Declares the same tests once for each of `kernels`. */
function onEach(kernels: readonly string[], declareTests: (kernel: string) => void) {
  for (const kernel of kernels) {
    describe(`on ${kernel}`, () => {
      beforeEach(() => useKernel(kernel));
      declareTests(kernel);
    });
  }
}

/** Declares the same tests once for each backend, and once for each accelerator. */
export const onEveryBackend = (declareTests: (kernel: string) => void) => onEach(KERNELS, declareTests);

/** Declares the same tests once for each accelerator. With none, a skipped test says so. */
export function onEveryAccelerator(declareTests: (accelerator: string) => void) {
  if (ACCELERATORS.length === 0) test.skip('there is no accelerator here', () => undefined);
  onEach(ACCELERATORS, declareTests);
}
