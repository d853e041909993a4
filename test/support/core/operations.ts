// Backends that exist only in tests: the job table at any width, and one that shares no code with it.
import { keccakP } from 'noble-hashes-2/sha3.js';
import { SCALAR_MODULE } from '../../../src/kernel/generated/wasm-scalar';
import type { Batch, Operations } from '../../../src/kernel/seam';
import { NO_PADDING, type ReadonlyState, type Shape } from '../../../src/kernel/state';
import { loadWasm } from '../../../src/kernel/wasm/load';
import { chunksOf, joined } from './samples';

/** A kernel that claims `slots` slots. `runs` gets the number of jobs in each run. */
export function kernelWith(slots: number, runs: number[]) {
  const kernel = loadWasm(SCALAR_MODULE, 1)!;
  const { run } = kernel;
  const counted = (count: number, rounds: number) => {
    // A scheduler that takes no job would otherwise hang the test.
    if (runs.push(count) > 50_000) throw new Error('the runs never end');
    run(count, rounds);
  };
  return Object.assign(kernel, { slots, run: counted });
}

/** The three steps of a task, a byte at a time, on noble's permutation. */
function run(
  shape: Shape,
  start: ReadonlyState | undefined,
  input: Uint8Array,
  suffix: number,
  output: Uint8Array,
) {
  const words = new Uint32Array(50);
  const bytes = new Uint8Array(words.buffer);
  words.set(start?.words ?? []);
  let offset = start?.offset ?? 0;
  const permute = () => (keccakP(words, shape.rounds), (offset = 0));
  for (const byte of input) {
    bytes[offset++] ^= byte;
    if (offset === shape.rate) permute();
  }
  if (suffix !== NO_PADDING) {
    bytes[offset] ^= suffix;
    bytes[shape.rate - 1] ^= 0x80;
    permute();
  }
  for (let i = 0; i < output.length; i++) {
    if (offset === shape.rate) permute();
    output[i] = bytes[offset++];
  }
  return { words: Array.from(new Int32Array(words.buffer)), offset };
}

function digestIn({ start, trailer, length }: Batch, message: string | Uint8Array) {
  const output = new Uint8Array(length);
  run(start.shape, start, joined([message, ...trailer]), start.shape.suffix, output);
  return output;
}

export type Operation = Exclude<keyof Operations, 'statesAtOnce'>;

/** A backend on the caller's own bytes. It asks `takes` before each call, or each message of a batch. */
export function operationsWith(statesAtOnce: number, takes: (operation: Operation) => boolean): Operations {
  return {
    statesAtOnce,
    advance(tasks) {
      if (!takes('advance')) return false;
      for (const { state, input, suffix, output } of tasks)
        Object.assign(state, run(state.shape, state, input, suffix, output));
      return true;
    },
    digest(shape, start, pieces, length, output = new Uint8Array(length)) {
      if (!takes('digest')) return undefined;
      run(shape, start, joined(pieces), shape.suffix, output);
      return output;
    },
    digestEach(batch, messages, digests) {
      messages.forEach((message, i) => takes('digestEach') && (digests[i] = digestIn(batch, message)));
    },
    digestChunks(batch, data, chunkSize, output) {
      if (!takes('digestChunks')) return false;
      chunksOf(data, chunkSize).forEach((chunk, i) => output.set(digestIn(batch, chunk), i * batch.length));
      return true;
    },
  };
}
