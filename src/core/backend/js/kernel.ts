// A kernel in JavaScript, for a permutation of any width. `runJob` is the plainest statement of what every kernel does.
import { createKernel, readField } from '../job-table';
import * as K from '../kernel';

/** A Keccak-p permutation, and one state in whatever form suits it. */
export interface Permutation {
  /** XORs in bytes `start` to `end` of the block at the address `at`. It may round both outwards to multiples of 8. */
  readonly xorIn: (kernel: K.Kernel, at: number, start: number, end: number) => void;
  /** Writes the first `length` bytes of the state to the address `at`. It may round `length` up to a multiple of 8. */
  readonly extract: (kernel: K.Kernel, at: number, length: number) => void;
  /** Runs the last `rounds` rounds. */
  readonly permute: (rounds: number) => void;
  /** Zeroes the state, and every copy of it. */
  readonly clear: () => void;
}

/** What the generated code gives: a state as 32-bit words, and the functions that work on it. */
export interface Rounds extends Pick<Permutation, 'permute' | 'clear'> {
  readonly state: Int32Array;
}

// A permutation moves whole lanes, so partial lanes go through a block at this address. It is zero between uses.
const BLOCK = 0;

/** Makes a kernel with a memory of its own. */
export function createJsKernel(permutation: Permutation): K.Kernel {
  const run: K.Kernel['run'] = (count, rounds) => {
    for (let index = 0; index < count; index++) runJob(kernel, permutation, index, rounds);
  };
  const kernel = createKernel(new ArrayBuffer(K.MEMORY_SIZE), 1, run, { permutation });
  return kernel;
}

function runJob(kernel: K.Kernel, permutation: Permutation, index: number, rounds: number): void {
  const { bytes, view } = kernel;
  const field = (offset: number): number => readField(kernel, index, offset);
  const rate = field(K.RATE);
  let offset = field(K.OFFSET);
  const permute = (): void => {
    permutation.permute(rounds);
    offset = 0;
  };
  const clearBlock = (): unknown => bytes.fill(0, BLOCK, BLOCK + K.STATE_SIZE);
  const xorByte = (at: number, byte: number): void => {
    bytes[BLOCK + at] = byte;
    permutation.xorIn(kernel, BLOCK, at, at + 1);
    bytes[BLOCK + at] = 0;
  };

  // 1. Load the state.
  if (field(K.STATE) !== K.ZERO_STATE) permutation.xorIn(kernel, field(K.STATE), 0, K.STATE_SIZE);

  // 2. Absorb.
  for (let at = field(K.INPUT), end = at + field(K.INPUT_LENGTH); at < end;) {
    const count = Math.min(end - at, rate - offset);
    if ((offset | count) % 8 === 0) permutation.xorIn(kernel, at - offset, offset, offset + count);
    else {
      bytes.copyWithin(BLOCK + offset, at, at + count);
      permutation.xorIn(kernel, BLOCK, offset, offset + count);
      clearBlock();
    }
    at += count;
    offset += count;
    if (offset === rate) permute();
  }

  // 3. Pad.
  if (field(K.SUFFIX) !== K.NO_PADDING) {
    xorByte(offset, field(K.SUFFIX));
    xorByte(rate - 1, 0x80);
    permute();
  }

  // 4. Squeeze.
  for (let at = field(K.OUTPUT), end = at + field(K.OUTPUT_LENGTH); at < end;) {
    if (offset === rate) permute();
    const count = Math.min(end - at, rate - offset);
    if (offset === 0 && count % 8 === 0) permutation.extract(kernel, at, count);
    else {
      permutation.extract(kernel, BLOCK, offset + count);
      bytes.copyWithin(at, BLOCK + offset, BLOCK + offset + count);
      clearBlock();
    }
    at += count;
    offset += count;
  }

  // 5. Save the state.
  if (field(K.SAVE) !== K.NO_SAVE) permutation.extract(kernel, field(K.SAVE), K.STATE_SIZE);
  const job = K.JOBS + index * K.JOB_SIZE;
  view.setInt32(job + K.OFFSET, offset, true);
  // The suffix is erased, since it holds the last bits of a message that ends inside a byte.
  view.setInt32(job + K.SUFFIX, K.NO_PADDING, true);
  permutation.clear();
}
