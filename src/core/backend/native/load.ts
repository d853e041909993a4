// Finds the addon's file, checks it, and loads it.
import { type Addon, createAddon } from './accelerator';
import type { NativeKernels } from './addon';
import { checksumOf } from './checksum';
import { ADDONS } from './files.built';

// Arm's SHA3 instructions are slow on some processors. The code for macOS has never run, and its faults cannot be caught.
const AUTOMATIC = ['linux-x64', 'win32-x64'];

/** The addon that the build put in `folder()` for this system, if it built one. This reads no file yet. */
export function addonIn(folder: () => string): Addon | undefined {
  // Deno would ask its user for permission.
  if (typeof process !== 'object' || 'Deno' in globalThis) return undefined;
  const target = `${process.platform}-${process.arch}`;
  const built = ADDONS[target];
  if (built === undefined) return undefined;
  return createAddon(folder, AUTOMATIC.includes(target), () =>
    loadFile(`${folder()}/${target}.node`, ...built),
  );
}

function loadFile(path: string, size: number, checksum: string): readonly NativeKernels[] {
  // The system would crash on a file that is cut short, and a changed byte could give wrong digests.
  if (!isAsBuilt(path, size, checksum)) return [];
  const addon: { exports: unknown } = { exports: {} };
  // Bundlers would follow a `require`. Windows needs the namespaced form of a path of over 260 characters.
  process.dlopen(addon, process.getBuiltinModule('path').toNamespacedPath(path));
  return Array.isArray(addon.exports) ? addon.exports : [];
}

function isAsBuilt(path: string, size: number, checksum: string): boolean {
  // An `import` of `node:fs` would slow the start of every program, even one that never loads the addon.
  const { openSync, readSync, closeSync } = process.getBuiltinModule('fs');
  const words = new Int32Array((size >> 2) + 1);
  const descriptor = openSync(path, 'r');
  try {
    return readSync(descriptor, words, 0, size + 1, 0) === size && checksumOf(words) === checksum;
  } finally {
    closeSync(descriptor);
  }
}
