// A piece of work that any thread can do, in a form that crosses between threads without a copy.
import { ByteArray } from '../bytes/input';
import { type Bytes, digestMany, importState, leafDigests } from '../index';

/** Whole leaves of a tree hash. */
export interface LeavesJob {
  /** A saved, padded sponge of that tree hash. */
  readonly state: Bytes;
  readonly buffer: ArrayBuffer;
  readonly ends?: undefined;
}

/** Messages packed end to end, since cloning a small array costs ten times its hash. */
export interface MessagesJob {
  /** The saved sponge that each message goes into. */
  readonly state: Bytes;
  readonly buffer: ArrayBuffer;
  /** Where each message ends in the buffer. */
  readonly ends: Uint32Array;
  readonly length: number;
}

/** Either kind of work. */
export type Job = LeavesJob | MessagesJob;

/** The joined digests, and the job's buffer, to be filled again. */
export interface Result {
  readonly digests: Bytes;
  readonly buffer: ArrayBuffer;
}

/** Does a job on this thread. */
export function runJob(job: Job): Result {
  const { state, buffer } = job;
  if (job.ends === undefined)
    return { digests: leafDigests(importState(state, 'squeezing'), buffer), buffer };
  const { ends, length } = job;
  const bytes = new ByteArray(buffer);
  const messages = Array.from(ends, (end, index) => bytes.subarray(index === 0 ? 0 : ends[index - 1], end));
  const digests = new ByteArray(messages.length * length);
  digestMany(importState(state, 'absorbing'), messages, length).forEach((digest, index) => {
    digests.set(digest, index * length);
  });
  return { digests, buffer };
}
