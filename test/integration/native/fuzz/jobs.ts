// Sound jobs, through each function that runs them, against WebAssembly. Every byte of the memory is compared.
import * as K from '../../../../src/core/backend/kernel';
import { assertSame } from './assertions';
import { randomBatch } from './batches';
import { type Outcome, outcomeOf } from './expected';
import { atEdge, between, oneIn, pick, randomBytes, randomLength, randomRate, randomRounds } from './random';
import { fenced, kernels } from './setup';
import { type Job, putJob } from './table';

const CASES = 1500;
const INPUT_ROOM = 8192;
const CHUNKS_ROOM = 65536;

// The second starts at an odd address.
const MEMORIES = [fenced(K.MEMORY_SIZE), fenced(K.MEMORY_SIZE - 3)];
const INPUTS = Array.from({ length: K.MAX_JOBS }, () => fenced(INPUT_ROOM));
const [CHUNKS, DIGESTS] = [fenced(CHUNKS_ROOM), fenced(CHUNKS_ROOM)];

/** Writes the jobs, each with a fresh state and input, and returns a copy of the memory. */
function stage(memory: ArrayBuffer, batch: readonly Job[]): Uint8Array {
  const bytes = new Uint8Array(memory);
  batch.forEach((job, index) => {
    bytes.set(randomBytes(K.STATE_SIZE), job.state);
    bytes.set(randomBytes(job.inputLength), job.input);
    bytes.set(randomBytes(job.outputLength), job.output);
    putJob(memory, index, job);
  });
  return bytes.slice();
}

function expect(job: Job, rounds: number, memory: Uint8Array, first: Uint8Array = new Uint8Array()): Outcome {
  const state = memory.subarray(job.state, job.state + K.STATE_SIZE);
  return outcomeOf(job, rounds, state, first, memory.subarray(job.input, job.input + job.inputLength));
}

function checkTable(rate: number, rounds: number, hasFirst: boolean, label: string): void {
  const memory = pick(...MEMORIES);
  const count = oneIn(25)
    ? pick(K.MAX_JOBS, between(1, K.MAX_JOBS))
    : pick(1, between(2, 20), between(2, 20));
  const isAlike = oneIn(2);
  const batch = randomBatch(memory.byteLength, count, rate, isAlike, hasFirst);
  const shared = randomLength(rate, INPUT_ROOM);
  const firsts = (hasFirst ? batch : []).map((job, index) =>
    atEdge(INPUTS[index], isAlike ? shared : randomLength(job.rate, INPUT_ROOM)),
  );
  const expected = stage(memory, batch);
  batch.forEach((job, index) => {
    const { output, state, offset } = expect(job, rounds, new Uint8Array(memory), firsts[index]);
    expected.set(output, job.output);
    if (job.save !== 0) expected.set(state, job.save);
    putJob(expected.buffer, index, { offset, suffix: K.NO_PADDING });
  });
  if (hasFirst) kernels.runOn(memory, rounds, ...firsts);
  else kernels.run(memory, rounds, count);
  assertSame(new Uint8Array(memory), expected, `${hasFirst ? 'runOn' : 'run'} of ${count} jobs, ${label}`);
}

function checkChunks(rate: number, rounds: number, label: string): void {
  const memory = pick(...MEMORIES);
  const count = oneIn(25) ? between(1, 300) : pick(1, between(2, 20), between(2, 20));
  const most = Math.floor(CHUNKS_ROOM / count);
  const [some] = randomBatch(memory.byteLength, 1, rate, true, true);
  const job = { ...some, save: 0 };
  const [size, length] = [Math.max(1, randomLength(rate, most)), randomLength(rate, most)];
  const [data, output] = [atEdge(CHUNKS, count * size), atEdge(DIGESTS, count * length)];
  const before = stage(memory, [job]);
  const expected = new Uint8Array(DIGESTS).slice();
  for (let i = 0; i < count; i++) {
    const chunk = data.subarray(i * size, (i + 1) * size);
    expected.set(
      expect({ ...job, outputLength: length }, rounds, before, chunk).output,
      output.byteOffset + i * length,
    );
  }
  kernels.runOnChunks(memory, rounds, data, size, output);
  assertSame(new Uint8Array(DIGESTS), expected, `runOnChunks of ${count} chunks, ${label}`);
  assertSame(new Uint8Array(memory), before, `The memory after runOnChunks, ${label}`);
}

/** Goes through every rate, then every number of rounds, and then the usual ones mostly. */
export function jobs(): void {
  for (let i = 0; i < CASES; i++) {
    const rate = i < K.STATE_SIZE ? i + 1 : randomRate();
    const rounds = i >= K.STATE_SIZE && i < K.STATE_SIZE + 256 ? i - K.STATE_SIZE : randomRounds();
    const label = `case ${i}, rate ${rate}, ${rounds} rounds`;
    checkTable(rate, rounds, false, label);
    checkTable(rate, rounds, true, label);
    checkChunks(rate, rounds, label);
  }
}
