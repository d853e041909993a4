// The WebAssembly kernels. scripts/kernels/ generates their modules.
import { ByteArray } from '../../bytes/arrays';
import { rethrowStackOverflow } from '../../bytes/recovery';
import { roundConstantsBefore } from '../../keccak/constants';
import { createKernel, passesSelfTest, swapIfBigEndian } from '../job-table';
import { CONSTANTS, type Kernel } from '../kernel';

/**
 * Instantiates `compiled`, or else compiles `json`, a JSON array of the module's bytes, synchronously. Returns `undefined`
 * if WebAssembly is missing, forbidden or too old for the module, or if that gives a wrong answer.
 */
export function loadWasm(json: string, slots: number, compiled?: WebAssembly.Module): Kernel | undefined {
  try {
    const module = compiled ?? new WebAssembly.Module(new ByteArray(JSON.parse(json) as number[]));
    const { memory, run } = new WebAssembly.Instance(module).exports;
    const kernel = createKernel((memory as WebAssembly.Memory).buffer, slots, run as Kernel['run']);
    const constants = roundConstantsBefore(24);
    kernel.words.set(constants, CONSTANTS / 4);
    swapIfBigEndian(kernel, CONSTANTS, constants.byteLength);
    return passesSelfTest(kernel, slots) ? kernel : undefined;
  } catch (error) {
    rethrowStackOverflow(error);
    return undefined;
  }
}
