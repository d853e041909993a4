// Job tables with fields at and beyond their bounds.
import assert from 'node:assert/strict';
import * as K from '../../../../src/core/backend/kernel';
import { works } from './assertions';
import { between, oneIn, pick, randomBytes } from './random';
import { fenced, kernels } from './setup';
import { FIELDS, type Job, putJob, SOUND_JOB } from './table';

const SIZE = 16384;
const TOP = 2 ** 32 - 1;

const memory = fenced(SIZE);
const bytes = new Uint8Array(memory);
const [data, output] = [new Uint8Array(fenced(900)), new Uint8Array(fenced(90))];

/** Each way to run the first `count` jobs. */
const CALLS: Record<string, (count: number) => void> = {
  run: (count) => kernels.run(memory, 2, count),
  runOn: (count) => kernels.runOn(memory, 2, ...Array<Uint8Array>(count).fill(data)),
  runOnChunks: (count) => kernels.runOnChunks(memory, 2, data, data.length / count, output),
};

const NO_INPUT = { inputLength: 0, suffix: K.NO_PADDING };

/** The last that is in bounds, and some beyond it. */
const EDGES: readonly (readonly [Partial<Job>, ...Partial<Job>[]])[] = [
  [{ state: SIZE - 200 }, { state: SIZE - 199 }, { state: TOP }],
  [{ save: SIZE - 200 }, { save: SIZE - 199 }, { save: TOP }],
  [{ input: SIZE - 300 }, { input: SIZE - 299 }, { input: TOP }],
  [{ inputLength: SIZE - 200 }, { inputLength: SIZE - 199 }, { inputLength: TOP }],
  [{ output: SIZE - 32 }, { output: SIZE - 31 }, { output: TOP }],
  [
    { output: 9000, outputLength: SIZE - 9000 },
    { output: 9000, outputLength: SIZE - 8999 },
    { outputLength: TOP },
  ],
  [{ rate: 1 }, { rate: 0 }, { rate: 0, ...NO_INPUT }],
  [{ rate: 200 }, { rate: 201 }, { rate: TOP }],
  [{ offset: 135 }, { offset: 136, inputLength: 0 }, { offset: 136, suffix: K.NO_PADDING }, { offset: TOP }],
  [
    { offset: 135, ...NO_INPUT },
    { offset: 137, ...NO_INPUT },
  ],
];

/** Tries `change` in the last job that the call reads, so that any earlier one could have run by then. */
async function expectOf(name: string, count: number, change: Partial<Job>, isSound: boolean): Promise<void> {
  const last = name === 'runOnChunks' ? 0 : count - 1;
  for (const some of [bytes, output]) some.set(randomBytes(some.length));
  for (let i = 0; i <= last; i++) putJob(memory, i, SOUND_JOB);
  putJob(memory, last, change);
  const label = `${name} of ${count} with ${JSON.stringify(change)}`;
  const worked = await works(label, [bytes, output], () => CALLS[name](count));
  assert.ok(worked === isSound, `${label} was ${worked ? 'accepted' : 'refused'}.`);
}

async function tryEdges(name: string, count: number): Promise<void> {
  for (const [sound, ...unsound] of EDGES) {
    // Chunks have no one state to save.
    await expectOf(name, count, sound, name !== 'runOnChunks' || sound.save === undefined);
    for (const change of unsound) await expectOf(name, count, change, false);
  }
  // A full block leaves no room for what the other two absorb first.
  await expectOf(name, count, { offset: 136, ...NO_INPUT }, name === 'run');
}

async function tryShortMemories(count: number): Promise<void> {
  const needed = K.JOBS + count * K.JOB_SIZE;
  for (let i = 0; i < count; i++) putJob(memory, i, SOUND_JOB);
  for (const size of [1, K.JOBS, needed - K.JOB_SIZE, needed - 1, needed]) {
    const short = new Uint8Array(fenced(size));
    short.set(bytes.subarray(0, size));
    const label = `${count} jobs in ${size} bytes`;
    assert.equal(
      await works(label, [short], () => kernels.run(short.buffer, 2, count)),
      size === needed,
      label,
    );
  }
}

/** Many of these are in bounds, with parts that overlap each other and the table. */
async function tryRandomFields(name: string): Promise<void> {
  const verdicts = new Set<boolean>();
  for (let attempt = 0; attempt < 1500; attempt++) {
    const count = pick(1, 2, 3, 9);
    bytes.set(randomBytes(SIZE));
    for (let i = 0, isNoise = oneIn(10); i < count && !isNoise; i++) {
      putJob(memory, i, SOUND_JOB);
      for (const field of Object.keys(FIELDS).filter(() => oneIn(2 * count))) {
        const near = pick(0, 0, 200, K.JOBS, SIZE - 200, SIZE, 2 ** 31);
        putJob(memory, i, { [field]: pick(near + between(-2, 40), between(0, SIZE), between(0, TOP)) });
      }
    }
    verdicts.add(await works(`${name}, attempt ${attempt}`, [bytes, output], () => CALLS[name](count)));
  }
  assert.equal(verdicts.size, 2, `The random jobs for ${name} were all accepted, or all refused.`);
}

/** On the single kernel and the wide one. */
export async function badJobs(): Promise<void> {
  for (const name of Object.keys(CALLS)) {
    for (const count of [1, 2, 9]) await tryEdges(name, count);
    await tryRandomFields(name);
  }
  for (const count of [1, 9, K.MAX_JOBS]) await tryShortMemories(count);
}
