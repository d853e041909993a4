// Finds and loads the addon. Whatever goes wrong, there is then no accelerator, and no message.
import { acceleratorOn } from '../kernel/native/accelerator';
import type { NativeKernels } from '../kernel/native/addon';
import { checksumOf } from './checksum';
import { ADDONS } from './files.built';

// Arm's SHA3 instructions are slow on some processors. The code for macOS has never run, and its faults cannot be caught.
const AUTOMATIC = ['linux-x64', 'win32-x64'];

/** An addon, which is not loaded until it is needed. */
export interface Addon {
  readonly folder: () => string;
  readonly load: () => readonly NativeKernels[];
  readonly acceleratorOn: typeof acceleratorOn;
  readonly isAutomatic: boolean;
}

/** The addon that the build put in `folder()` for this system, if there is one. It reads nothing yet. */
export function addonIn(folder: () => string): Addon | undefined {
  // Deno would ask its user for permission.
  if (typeof process !== 'object' || 'Deno' in globalThis) return undefined;
  const target = `${process.platform}-${process.arch}`;
  const built = ADDONS[target];
  return (
    built && {
      folder,
      acceleratorOn,
      load: () => load(`${folder()}/${target}.node`, ...built),
      isAutomatic: AUTOMATIC.includes(target),
    }
  );
}

function load(path: string, size: number, checksum: string): readonly NativeKernels[] {
  // The system would crash on a file that is cut short, and a changed byte could give wrong digests.
  if (!isAsBuilt(path, size, checksum)) return [];
  const addon: { exports: unknown } = { exports: {} };
  // Windows loads no file by a plain path of over 260 characters.
  process.dlopen(addon, process.getBuiltinModule('path').toNamespacedPath(path));
  return Array.isArray(addon.exports) ? addon.exports : [];
}

function isAsBuilt(path: string, size: number, checksum: string): boolean {
  // To import `node:fs` would take longer than all the rest.
  const { openSync, readSync, closeSync } = process.getBuiltinModule('fs');
  const words = new Int32Array((size >> 2) + 1);
  const descriptor = openSync(path, 'r');
  try {
    return readSync(descriptor, words, 0, size + 1, 0) === size && checksumOf(words) === checksum;
  } finally {
    closeSync(descriptor);
  }
}
