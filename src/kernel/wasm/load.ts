import { ByteArray } from '../../bytes/input';
import { roundConstantHalves } from '../../permutation/constants';
import * as K from '../staged/kernel';
import { kernelOn, writeJob } from '../staged/memory';

// The first word of Keccak-f[1600] of the zero state, from the Keccak team's intermediate values.
const FIRST_WORD = 0x40e1dde7;

/**
 * Compiles a kernel module at once. Returns `undefined` if WebAssembly is missing, forbidden or too old for it, or
 * if it permutes wrongly.
 */
export function loadWasm(module: readonly number[], slots: number): K.Kernel | undefined {
  try {
    const { memory, run } = new WebAssembly.Instance(new WebAssembly.Module(new ByteArray(module))).exports;
    const kernel = kernelOn((memory as WebAssembly.Memory).buffer, slots, run as K.Kernel['run']);
    for (let at = K.JOBS - 8, round = 23; at >= K.CONSTANTS; at -= 8, round--) {
      kernel.words.set(roundConstantHalves(round), at >> 2);
    }
    // WebAssembly is little-endian, so on any other host it would misread `words`.
    const isLittleEndian = kernel.view.getInt32(K.JOBS - 8, true) === roundConstantHalves(23)[0];
    return isLittleEndian && permutesRightly(kernel) ? kernel : undefined;
  } catch (error) {
    // The answer is kept, and a full stack says nothing about the host.
    if (/call stack|recursion/.test((error as Error | undefined)?.message as string)) throw error;
    return undefined;
  }
}

/** Each slot permutes one block of zeros, and gives the first word of the result. */
function permutesRightly(kernel: K.Kernel): boolean {
  const outputs = Array.from({ length: kernel.slots }, (_, job) => K.DATA + 8 * job);
  outputs.forEach((at, job) => writeJob(kernel, job, K.ZERO_STATE, 0, 8, 0, at, 8, K.NO_PADDING, 4));
  kernel.run(kernel.slots, 24);
  const isRight = outputs.every((at) => kernel.words[at >> 2] === FIRST_WORD);
  kernel.bytes.fill(0, K.DATA, K.DATA + 8 * kernel.slots);
  return isRight;
}
