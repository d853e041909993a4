import type { NativeKernels } from '../../../src/core/backend/native/addon';

/** Loads the addon of the package that is installed in the current folder, without the library. */
export function loadAddon(): readonly NativeKernels[] {
  const addon = { exports: [] };
  const file = `node_modules/keccak-sponge/dist/native/${process.platform}-${process.arch}.node`;
  process.dlopen(addon, `${process.cwd()}/${file}`);
  return addon.exports;
}
