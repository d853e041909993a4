// An accelerator: the job table on a native kernel for short input, and operations that read long input in place.
import { ByteArray } from '../../bytes/input';
import { claim, rethrowFullStack } from '../../errors/recovery';
import { type Accelerator, DECRYPT, ENCRYPT, MIX } from '../seam';
import * as K from '../staged/kernel';
import { kernelOn, releaseKernel, writeJob } from '../staged/memory';
import type { NativeKernels } from './addon';
import { advance, digestChunks, digestEach, duplexBlocks, type Native } from './in-place';

// NIST's example for SHA3-256: 200 bytes of A3, which is a whole block and a partial one.
const [EXAMPLE_SIZE, EXAMPLE_BYTE] = [200, 0xa3];
const [FIRST_WORD, LAST_WORD] = [0xde8af379 | 0, 0x8717e39d | 0];

// The first word of the state that `duplexesRightly` must reach, by the reference model's Keccak-p.
const DUPLEX_WORD = 0x058e9f43 | 0;

/** Returns `undefined` unless the kernel for one state, that for many, and STROBE's rules give known answers. */
export function acceleratorOn(kernels: NativeKernels): Accelerator | undefined {
  const { name, slots, run } = kernels;
  const memory = new ArrayBuffer(K.MEMORY_SIZE);
  const kernel = kernelOn(memory, slots, (count, rounds) => run(memory, rounds, count));
  const native: Native = { kernels, kernel, memory };
  try {
    if (!hashesRightly(kernel, 1) || !hashesRightly(kernel, slots) || !duplexesRightly(native))
      return undefined;
  } catch (error) {
    rethrowFullStack(error);
    return undefined;
  }
  return {
    name,
    kernel,
    statesAtOnce: slots,
    advance: (tasks) => advance(native, tasks),
    digestEach: (batch, messages, digests) => digestEach(native, batch, messages, digests),
    digestChunks: (batch, data, chunkSize, output) => digestChunks(native, batch, data, chunkSize, output),
    duplexBlocks: (state, rule, data) => duplexBlocks(native, state, rule, data),
    async digestFile({ rate, rounds, suffix }, length, { descriptor, position, count, size }) {
      const digests = await kernels.digestFile(
        descriptor,
        position,
        count,
        size,
        rate,
        rounds,
        suffix,
        length,
      );
      return digests ? new ByteArray(digests) : new ByteArray(0);
    },
  };
}

function hashesRightly(kernel: K.Kernel, count: number): boolean {
  const digests = K.DATA + EXAMPLE_SIZE;
  const end = digests + 32 * count;
  claim(kernel);
  kernel.bytes.fill(EXAMPLE_BYTE, K.DATA, digests);
  for (let job = 0; job < count; job++) {
    writeJob(kernel, job, K.ZERO_STATE, 0, 136, 0, K.DATA, EXAMPLE_SIZE, 0x06, 32, digests + 32 * job);
  }
  kernel.run(count, 24);
  let isRight = true;
  for (let at = digests / 4; at < end / 4; at += 8) {
    isRight &&= kernel.words[at] === FIRST_WORD && kernel.words[at + 7] === LAST_WORD;
  }
  releaseKernel(kernel, end);
  return isRight;
}

/** Each call absorbs what the last left in the block. The first only gets away from the zero state, where all rules agree. */
function duplexesRightly({ kernels, kernel, memory }: Native): boolean {
  const start = K.DATA + K.STATE_SIZE;
  const end = start + 166;
  claim(kernel);
  const block = kernel.bytes.subarray(start, end).fill(EXAMPLE_BYTE);
  for (const rule of [MIX, MIX, ENCRYPT, DECRYPT, MIX] as const)
    kernels.runOnBlocks(memory, 24, K.DATA, 168, 0x04, rule, block);
  const isRight = kernel.words[K.DATA / 4] === DUPLEX_WORD;
  releaseKernel(kernel, end);
  return isRight;
}
