import { ByteArray } from '../bytes/input';
import { roundConstantHalves } from '../permutation/constants';
import { CONSTANTS, JOBS, type Kernel } from './kernel';
import { kernelOn } from './memory';

/** Compiles a kernel module at once. Returns `undefined` if WebAssembly is missing, forbidden or too old for it. */
export function loadWasm(module: readonly number[], lanes: number): Kernel | undefined {
  let exports: WebAssembly.Exports;
  try {
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(new ByteArray(module))));
  } catch {
    return undefined;
  }
  const kernel = kernelOn((exports.memory as WebAssembly.Memory).buffer, lanes, exports.run as Kernel['run']);
  for (let at = JOBS - 8, round = 23; at >= CONSTANTS; at -= 8, round--) {
    kernel.words.set(roundConstantHalves(round), at >> 2);
  }
  // WebAssembly is little-endian, so on any other host it would misread `words`.
  return kernel.view.getInt32(JOBS - 8, true) === roundConstantHalves(23)[0] ? kernel : undefined;
}
