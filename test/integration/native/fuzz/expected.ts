// What a job should give, by the WebAssembly kernel.
import assert from 'node:assert/strict';
import { wasmKernel } from '../../../../src/core/backend/active';
import { readField, writeJob } from '../../../../src/core/backend/job-table';
import * as K from '../../../../src/core/backend/kernel';

/** The fields of a job that are not addresses. */
export interface Steps {
  readonly rate: number;
  readonly offset: number;
  readonly suffix: number;
  readonly outputLength: number;
}

/** What a job leaves. */
export interface Outcome {
  readonly output: Uint8Array;
  readonly state: Uint8Array;
  readonly offset: number;
}

/** Runs one job from `state`, on `pieces` joined. */
export function outcomeOf(steps: Steps, rounds: number, state: Uint8Array, ...pieces: Uint8Array[]): Outcome {
  const kernel = wasmKernel() ?? assert.fail('WebAssembly did not load.');
  const { bytes } = kernel;
  const { rate, offset, suffix, outputLength } = steps;
  const data = K.DATA + K.STATE_SIZE;
  bytes.set(state, K.DATA);
  let end = data;
  for (const piece of pieces) {
    bytes.set(piece, end);
    end += piece.length;
  }
  const lengths = { inputLength: end - data, outputLength };
  writeJob(kernel, 0, {
    state: K.DATA,
    rate,
    offset,
    input: data,
    suffix,
    output: data,
    save: K.DATA,
    ...lengths,
  });
  kernel.run(1, rounds);
  return {
    output: bytes.slice(data, data + outputLength),
    state: bytes.slice(K.DATA, data),
    offset: readField(kernel, 0, K.OFFSET),
  };
}
