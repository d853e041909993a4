// Every batch and tree function, on kernels with each number of slots.
import { createHash, createHmac } from 'node:crypto';
import * as noble from 'noble-hashes-2/sha3-addons.js';
import { useBackend } from '../../../src/backend';
import { setKernels, statesAtOnce, wasmKernel } from '../../../src/core/backend/active';
import { digestInto, permuteInPlace } from '../../../src/in-place';
import * as lib from '../../../src/index';
import * as reference from '../../../src/reference';
import { kernelWith } from '../../support/core/kernels';
import { around, chunksOf, hex, joined, noise, range } from '../../support/core/samples';

type Message = string | Uint8Array;

const shake = (data: Message, outputLength = 16) =>
  createHash('shake128', { outputLength }).update(data).digest('hex');
const s = lib.shake128.sponge();
const data = noise(17 * 33_000);

// A job's capacity is 32 KiB up to 3 states, and shrinks to 7,592 bytes at 16.
const SIZES = [...range(19), ...around(168, 7592 - 16, 32_768 - 16), 20_000, 25_000, 30_000, 70_000];
const messages: Message[] = [...SIZES.map((size, i) => noise(size, i)), 'text', '€'.repeat(6000)];
const short = chunksOf(noise(600 * 7), 7);
const alike = chunksOf(data.subarray(0, 76 * 7000), 7000);

const chunked = (size: number, count: number) => {
  const whole = data.subarray(0, size * count);
  return [
    () => hex(lib.digestChunks(lib.withTrailer(s, size % 2 ? 'end' : ''), whole, size, 16)),
    chunksOf(whole, size)
      .map((chunk) => shake(joined([chunk, size % 2 ? 'end' : ''])))
      .join(''),
  ] as const;
};

const parallel = (blockSize: number, count: number) => {
  const some = data.subarray(0, blockSize * count + 5);
  return [
    () => hex(lib.parallelhash128(some, 32, { blockSize })),
    hex(noble.parallelhash128(some, { dkLen: 32, blockLen: blockSize })),
  ] as const;
};

const leaves = data.subarray(0, 20 * 8192);

/** Each call, and its result from elsewhere. */
const CALLS: Record<string, readonly [() => unknown, unknown]> = {
  digestMany: [() => lib.digestMany(s, messages, 16).map(hex), messages.map((m) => shake(m))],
  'digestMany, more than a run holds': [
    () => lib.digestMany(s, short, 16).map(hex),
    short.map((m) => shake(m)),
  ],
  'digestMany, with long outputs': [
    () => lib.digestMany(s, short.slice(0, 17), 16_000).map(hex),
    short.slice(0, 17).map((m) => shake(m, 16_000)),
  ],
  'digestMany on KMAC': [
    () => lib.digestMany(lib.kmac128.sponge('key', 16), short.slice(0, 33)).map(hex),
    short.slice(0, 33).map((m) => hex(noble.kmac128(Buffer.from('key'), m, { dkLen: 16 }))),
  ],
  'digestMany on HMAC': [
    () => lib.digestMany(lib.hmac.sponge(lib.sha3_256, 'key'), short.slice(0, 33)).map(hex),
    short.slice(0, 33).map((m) => createHmac('sha3-256', 'key').update(m).digest('hex')),
  ],
  'digestChunks of 32 bytes': chunked(32, 600),
  'digestChunks with a trailer': chunked(33, 600),
  'digestChunks near the smallest capacity': chunked(7576, 17),
  'digestChunks between the capacities': chunked(24_001, 17),
  'absorbMany, padMany and squeezeMany': [
    () => {
      const absorbed = lib.absorbMany(
        messages.map(() => s),
        messages,
      );
      return lib.squeezeMany(lib.padMany(absorbed), 200)[1].map(hex);
    },
    messages.map((m) => shake(m, 200)),
  ],
  'squeezeMany past a capacity': [
    () => lib.squeezeMany(new Array(3).fill(lib.pad(s)), 33_000)[1].map(hex),
    new Array(3).fill(shake('', 33_000)),
  ],
  'ParallelHash of small blocks': parallel(9, 1100),
  'ParallelHash between the capacities': parallel(20_000, 17),
  'ParallelHash past every capacity': parallel(33_000, 5),
  KT: [() => hex(lib.kt128(leaves, 32)), hex(noble.kt128(leaves, { dkLen: 32 }))],
  'KT of one chunk': [() => hex(lib.kt128(short[0], 32)), hex(noble.kt128(short[0], { dkLen: 32 }))],
  'leafDigests and absorbLeafDigests': [
    () => {
      const begun = lib.absorb(lib.kt256.sponge(), leaves.subarray(0, 8192));
      return hex(
        lib.digest(lib.absorbLeafDigests(begun, lib.leafDigests(begun, leaves.subarray(8192)), 8192), 64),
      );
    },
    hex(noble.kt256(leaves, { dkLen: 64 })),
  ],
  'the functions that work in place': [
    () => {
      const [state, output] = [noise(200), new Uint8Array(16)];
      permuteInPlace(state);
      digestInto(s, output);
      return [hex(state), hex(output)];
    },
    [hex(lib.stateToBytes(reference.keccakP(lib.stateFromBytes(noise(200))))), shake('')],
  ],
};

const wrongCalls = () =>
  Object.keys(CALLS).filter((name) => JSON.stringify(CALLS[name][0]()) !== JSON.stringify(CALLS[name][1]));

afterEach(() => useBackend('wasm-simd'));

describe.each(range(16).map((i) => i + 1))('with %d states at once', (width) => {
  test('the job table gives the right results', () => {
    setKernels(wasmKernel()!, kernelWith(width, []));
    expect([statesAtOnce(), wrongCalls()]).toEqual([width, []]);
  });

  test.each<[string, () => unknown]>([
    ['digestMany', () => lib.digestMany(s, alike, 16)],
    ['digestChunks', () => lib.digestChunks(s, joined(alike), 7000, 16)],
    [
      'absorbMany',
      () =>
        lib.absorbMany(
          alike.map(() => s),
          alike,
        ),
    ],
  ])('%s fills every slot, in each run but the last', (_, call) => {
    const runs: number[] = [];
    setKernels(wasmKernel()!, kernelWith(width, runs));
    call();
    expect(runs.length).toBeGreaterThan(1);
    expect(runs.slice(0, -1).filter((count) => count === 0 || count % width !== 0)).toEqual([]);
  });
});

test.each<[string, () => unknown, number]>([
  ['KMAC with a customization', () => lib.kmac256('key', 'data', 32, { customization: 'c' }), 1],
  ['KT of one chunk', () => lib.kt128(data.subarray(0, 8191), 32), 1],
  ['HMAC', () => lib.hmac(lib.sha3_256, 'key', 'data'), 2],
])('%s makes no state: it is one job for each hash', (_, call, count) => {
  const runs: number[] = [];
  const kernel = kernelWith(1, runs);
  setKernels(kernel, kernel);
  call();
  expect(runs).toEqual(new Array(count).fill(1));
});
