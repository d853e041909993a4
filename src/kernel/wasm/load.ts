import { ByteArray } from '../../bytes/input';
import { rethrowFullStack } from '../../errors/recovery';
import { roundConstantsBefore } from '../../permutation/constants';
import * as K from '../staged/kernel';
import { kernelOn, writeJob } from '../staged/memory';

// The first word of Keccak-f[1600] of the zero state, from the Keccak team's intermediate values.
const FIRST_WORD = 0x40e1dde7;

/**
 * Compiles a kernel module at once. Returns `undefined` if WebAssembly is missing, forbidden or too old for it, or
 * if it permutes wrongly.
 */
export function loadWasm(json: string, slots: number): K.Kernel | undefined {
  try {
    const module = new WebAssembly.Module(new ByteArray(JSON.parse(json) as number[]));
    const { memory, run } = new WebAssembly.Instance(module).exports;
    const kernel = kernelOn((memory as WebAssembly.Memory).buffer, slots, run as K.Kernel['run']);
    const constants = roundConstantsBefore(24);
    kernel.words.set(constants, K.CONSTANTS / 4);
    // WebAssembly is little-endian, so on any other host it would misread `words`.
    const isLittleEndian = kernel.view.getInt32(K.CONSTANTS, true) === constants[0];
    return isLittleEndian && permutesRightly(kernel) ? kernel : undefined;
  } catch (error) {
    rethrowFullStack(error);
    return undefined;
  }
}

/** Each slot permutes one block of zeros, and gives the first word of the result. */
function permutesRightly(kernel: K.Kernel): boolean {
  const { slots, words } = kernel;
  for (let job = 0; job < slots; job++) {
    writeJob(kernel, job, K.ZERO_STATE, 0, 8, 0, K.DATA + 8 * job, 8, K.NO_PADDING, 4);
  }
  kernel.run(slots, 24);
  for (let at = K.DATA / 4; at < K.DATA / 4 + 2 * slots; at += 2) {
    if (words[at] !== FIRST_WORD) return false;
    words[at] = 0;
  }
  return true;
}
