// Writing a job table, in any memory and with any values.
import * as K from '../../../../src/core/backend/kernel';
import type { Steps } from './expected';

/** Every field of a job. */
export interface Job extends Steps {
  readonly state: number;
  readonly save: number;
  readonly input: number;
  readonly inputLength: number;
  readonly output: number;
}

/** Where each field is within a job. */
export const FIELDS: Record<keyof Job, number> = {
  state: K.STATE,
  save: K.SAVE,
  rate: K.RATE,
  offset: K.OFFSET,
  input: K.INPUT,
  inputLength: K.INPUT_LENGTH,
  suffix: K.SUFFIX,
  output: K.OUTPUT,
  outputLength: K.OUTPUT_LENGTH,
};

/** A job in bounds in any memory that holds it, as all that it touches lies before the table. */
export const SOUND_JOB: Job = {
  state: 0,
  save: 0,
  rate: 136,
  offset: 0,
  input: 200,
  inputLength: 300,
  suffix: 6,
  output: 500,
  outputLength: 32,
};

/** Writes fields of job number `index`. */
export function putJob(memory: ArrayBufferLike, index: number, fields: Partial<Job>): void {
  const view = new DataView(memory, K.JOBS + index * K.JOB_SIZE);
  for (const [name, value] of Object.entries(fields)) view.setUint32(FIELDS[name as keyof Job], value, true);
}
