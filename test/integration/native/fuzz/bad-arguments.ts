// Each function of the addon, with each argument in turn replaced by something odd.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import * as K from '../../../../src/core/backend/kernel';
import { DECRYPT, ENCRYPT, MIX } from '../../../../src/core/backend/native/addon';
import { works } from './assertions';
import { NEVER_RIGHT, NUMBERS, oddBuffers } from './odd-values';
import { between, pick, randomBytes } from './random';
import { fenced, kernels } from './setup';
import { putJob, SOUND_JOB } from './table';
import { openFileOf } from './temporary';

type Name = 'run' | 'runOn' | 'runOnChunks' | 'runOnBlocks' | 'digestFile';

/** A sound argument, and for a number, the least and the most that it may be. */
type Parameter = readonly [sound: unknown, least?: number, most?: number];

const SIZE = 16384;

const memory = fenced(SIZE);
const bytes = new Uint8Array(memory);
const [data, output] = [new Uint8Array(fenced(512)), new Uint8Array(fenced(64))];

const TABLE: Parameter[] = [[memory], [12, 0, 255]];

function signatures(): [Name, Parameter[]][] {
  const file: Parameter[] = [
    [openFileOf(randomBytes(999)), 0, 2 ** 31 - 1],
    [0, 0, Number.MAX_SAFE_INTEGER],
  ];
  const leaves: Parameter[] = [
    [3, 0, 65536],
    [100, 1, 2 ** 21],
  ];
  const shape: Parameter[] = [
    [168, 1, 200],
    [12, 0, 255],
    [11, 0, 255],
    [32, 0, 200],
  ];
  const blocks: Parameter[] = [
    [K.DATA, 0, SIZE - K.STATE_SIZE],
    // Of NUMBERS, no rate cuts the data into whole blocks. `tryEdgesOfBlocks` has the rate's limits.
    [130, 130, 130],
    [4, 0, 255],
    [ENCRYPT, MIX, DECRYPT],
  ];
  return [
    ['run', [...TABLE, [2, 0, K.MAX_JOBS]]],
    ['runOn', [...TABLE, [data], [data]]],
    // Of NUMBERS, only 256 cuts the data into chunks that can share the output.
    ['runOnChunks', [...TABLE, [data], [128, 256, 256], [output]]],
    ['runOnBlocks', [...TABLE, ...blocks, [data]]],
    ['digestFile', [...file, ...leaves, ...shape]],
  ];
}

// The second job reaches the end of the memory, which a shrunk copy no longer has.
const SOUND_MEMORY = randomBytes(SIZE).slice();
for (let i = 0; i <= K.MAX_JOBS; i++)
  putJob(SOUND_MEMORY.buffer, i, { ...SOUND_JOB, output: i === 1 ? SIZE - 32 : 500 });

/** Makes a call on sound jobs. With no `isSound`, it may work or be refused. */
async function attempt(name: Name, args: readonly unknown[], isSound?: boolean): Promise<void> {
  bytes.set(SOUND_MEMORY);
  output.set(randomBytes(output.length));
  const described = args
    .slice(0, 9)
    .map((value) => inspect(value, { depth: -1, showProxy: true, maxArrayLength: 0 }));
  const label = `${name}(${described.join(', ')})`;
  const worked = await works(label, [bytes, data, output], () =>
    Reflect.apply(kernels[name], undefined, args),
  );
  assert.ok(isSound === undefined || worked === isSound, `${label} was ${worked ? 'accepted' : 'refused'}.`);
}

async function tryEachArgument(name: Name, parameters: readonly Parameter[]): Promise<void> {
  const sound = parameters.map(([value]) => value);
  await attempt(name, sound, true);
  await attempt(name, [...sound, ...NEVER_RIGHT], name !== 'runOn');
  for (const [index, [, least = Infinity, most = 0]] of parameters.entries()) {
    const having = (value: unknown): unknown[] => sound.map((old, i) => (i === index ? value : old));
    await attempt(name, sound.slice(0, index), name === 'runOn' && index >= TABLE.length);
    for (const value of NEVER_RIGHT) await attempt(name, having(value), false);
    for (const value of NUMBERS) await attempt(name, having(value), value >= least && value <= most);
    for (const value of oddBuffers(SOUND_MEMORY))
      await attempt(name, having(value), least === Infinity ? undefined : false);
  }
}

/** Inputs and outputs within the memory, over each other and over the table. */
async function tryOverlaps(): Promise<void> {
  const within = (length: number): Uint8Array => new Uint8Array(memory, between(0, K.JOBS + 500), length);
  for (let i = 0; i < 200; i++) {
    const [count, size] = [between(1, 20), between(1, 300)];
    await attempt('runOn', [memory, 2, ...Array.from({ length: count }, () => within(size))], true);
    await attempt(
      'runOnChunks',
      [memory, 2, within(count * size), size, within(count * between(0, 300))],
      true,
    );
    const [rate, rule] = [between(3, 200), pick(MIX, ENCRYPT, DECRYPT)];
    const blocks = within(count * (rate - 2));
    await attempt(
      'runOnBlocks',
      [memory, 2, blocks.byteOffset + between(0, blocks.length), rate, 4, rule, blocks],
      true,
    );
  }
}

/** Both sides of each limit of `runOnBlocks`, with all else sound. */
async function tryEdgesOfBlocks(): Promise<void> {
  const last = SIZE - K.STATE_SIZE;
  const edges: [state: number, rate: number, rule: number, length: number, isSound: boolean][] = [
    [last, 168, DECRYPT, 166, true],
    [last + 1, 168, DECRYPT, 166, false],
    [2 ** 32 - 1, 168, DECRYPT, 166, false],
    [0, 168, DECRYPT + 1, 166, false],
    [0, 3, ENCRYPT, 1, true],
    [0, 2, ENCRYPT, 1, false],
    [0, 200, ENCRYPT, 198, true],
    [0, 201, ENCRYPT, 199, false],
    [0, 168, ENCRYPT, 0, false],
    [0, 168, ENCRYPT, 165, false],
    [0, 168, ENCRYPT, 167, false],
    [0, 168, ENCRYPT, 168, false],
  ];
  for (const [state, rate, rule, length, isSound] of edges) {
    await attempt(
      'runOnBlocks',
      [memory, 2, state, rate, 4, rule, data.subarray(data.length - length)],
      isSound,
    );
  }
}

/** What is wrong must be refused, and what is right must not. */
export async function badArguments(): Promise<void> {
  for (const [name, parameters] of signatures()) await tryEachArgument(name, parameters);
  for (const count of [K.MAX_JOBS, K.MAX_JOBS + 1, 10_000]) {
    await attempt('runOn', [memory, 2, ...Array<Uint8Array>(count).fill(data)], count === K.MAX_JOBS);
  }
  await attempt('runOnChunks', [memory, 2, data, 128, output.subarray(1)], false);
  await attempt('runOnChunks', [memory, 2, data.subarray(1), 128, output.subarray(1)], false);
  await tryEdgesOfBlocks();
  await tryOverlaps();
}
