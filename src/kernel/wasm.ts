import { ByteArray } from '../bytes/input';
import type { Kernel } from './kernel';
import { kernelOn, writeConstants } from './memory';

/** Compiles a kernel module at once. Returns `undefined` if WebAssembly is missing, forbidden or too old for it. */
export function loadWasm(module: readonly number[], lanes: number): Kernel | undefined {
  let exports: WebAssembly.Exports;
  try {
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(new ByteArray(module))));
  } catch {
    return undefined;
  }
  const kernel = kernelOn((exports.memory as WebAssembly.Memory).buffer, lanes, exports.run as Kernel['run']);
  writeConstants(kernel);
  return kernel;
}
