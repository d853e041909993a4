import { useBackend } from '../../../src/backend';
import { jsKernel, simdKernel, usableAccelerators, wasmKernel } from '../../../src/core/backend/active';
import { keccakP1600 } from '../../../src/core/backend/js/keccak-p1600';
import { createJsKernel } from '../../../src/core/backend/js/kernel';
import { narrowKernelFor } from '../../../src/core/backend/js/narrow';
import * as K from '../../../src/core/backend/kernel';
import * as lib from '../../../src/index';
import { expectedSha3, noise } from '../../support/async';
import { onEveryBackend } from '../../support/backends';

const nativeKernels = usableAccelerators();
const kernels = () => [simdKernel()!, wasmKernel()!, jsKernel(), narrowKernelFor(400)!, ...nativeKernels];
const isZero = (bytes: Uint8Array) => Buffer.alloc(bytes.length).equals(bytes);

const throwing = (call: () => unknown) => expect(call).toThrow();

const CALLS: Record<string, (secret: Uint8Array) => unknown> = {
  'one call': (secret) => lib.sha3_256(secret),
  text: (secret) => lib.shake128(lib.toHex(secret), 33),
  'a long output': (secret) => lib.shake256(secret, 70_001),
  'three calls': (secret) => lib.squeeze(lib.pad(lib.absorb(lib.shake128.sponge(), secret)), 500),
  KMAC: (secret) => lib.kmac256(secret, secret, 32, { customization: secret }),
  HMAC: (secret) => lib.hmac(lib.sha3_512, secret, secret),
  'a tree': (secret) => lib.parallelhash128(secret, 32, { blockSize: 50 }),
  'a narrow sponge': (secret) =>
    lib.digest(lib.absorb(lib.keccakSponge({ rate: 13, width: 400 }), secret), 99),
  'an odd number of rounds': (secret) =>
    lib.digestMany(lib.keccakSponge({ rate: 9, rounds: 3 }), [secret, secret], 5),
  digestMany: (secret) => lib.digestMany(lib.kmac128.sponge(secret, 16), [secret, 'text', secret]),
  digestChunks: (secret) =>
    lib.digestChunks(lib.sha3_256.sponge(), lib.concat(secret, secret, secret), secret.length),
  absorbMany: (secret) =>
    lib.padMany(lib.absorbMany([lib.sha3_256.sponge(), lib.shake128.sponge()], [secret, secret])),
  'a batch that throws': (secret) =>
    throwing(() => lib.digestMany(lib.kmac128.sponge(secret, 16), [secret, 1 as any])),
  'a tuple that throws': (secret) => throwing(() => lib.tuplehash128([secret, secret, '\ud800'], 32)),
  'a squeeze that throws': (secret) => {
    const keyed = new Array(300).fill(lib.pad(lib.kmacxof128.sponge(secret)));
    throwing(() => lib.squeezeMany([...keyed, lib.pad(lib.sha3_256.sponge())], 200));
  },
};

onEveryBackend(() => {
  test.each(Object.keys(CALLS))('%s leaves no trace of its secret in any kernel', (name) => {
    for (const size of [1, 32, 311, 513, 40_000]) {
      const tables = ['one', 'another'].map((seed) => {
        CALLS[name](noise(size, seed));
        for (const { bytes } of kernels()) {
          expect([isZero(bytes.subarray(0, K.CONSTANTS)), isZero(bytes.subarray(K.DATA))]).toEqual([
            true,
            true,
          ]);
        }
        return Buffer.concat(kernels().map(({ bytes }) => bytes.subarray(K.CONSTANTS, K.DATA)));
      });
      // All else is the round constants and the jobs, which must not tell one secret from another.
      expect(tables[0].equals(tables[1])).toBe(true);
    }
  });
});

test('the memory that is searched is the memory that is used', () => {
  const kernel = jsKernel();
  const secret = Buffer.from(noise(32));
  const { run } = kernel;
  const seen: boolean[] = [];
  jest.spyOn(kernel, 'run').mockImplementation((count, rounds) => {
    seen.push(Buffer.from(kernel.bytes).includes(secret));
    run(count, rounds);
  });
  useBackend('js');
  lib.sha3_256(secret);
  expect(seen).toEqual([true]);
});

test('clearing the JavaScript permutation zeroes both of its copies of the state', () => {
  const Words = Int32Array;
  const made = jest
    .spyOn(globalThis, 'Int32Array')
    .mockImplementation((length?: any) => new Words(length) as any);
  const permutation = keccakP1600();
  const copies = made.mock.results
    .map(({ value }) => value as Int32Array)
    .filter(({ length }) => length === 50);
  made.mockRestore();
  permutation.permute(24);
  expect(copies.map((words) => words.some(Boolean))).toEqual([true, true]);
  permutation.clear();
  expect(copies.map((words) => words.some(Boolean))).toEqual([false, false]);
});

onEveryBackend(() => {
  /** Ends `call` at a run of the kernel, with all of that kernel's memory but its constants in a mess. */
  function cutOff(call: () => unknown) {
    const spies = kernels().map((kernel) =>
      jest.spyOn(kernel, 'run').mockImplementation(() => {
        kernel.bytes.fill(0xa5, 0, K.CONSTANTS).fill(0xa5, K.JOBS);
        throw new Error('cut off');
      }),
    );
    expect(call).toThrow('cut off');
    spies.forEach((spy) => spy.mockRestore());
  }

  test.each(Object.keys(CALLS).filter((name) => !name.includes('throws')))(
    'what %s leaves when it is cut off, any next call zeroes',
    (name) => {
      cutOff(() => CALLS[name](noise(311)));
      lib.sha3_256.sponge();
      expect(
        kernels().filter(
          ({ bytes }) =>
            bytes.subarray(K.JOBS).includes(0xa5, K.DATA - K.JOBS - 8) ||
            !isZero(bytes.subarray(0, K.CONSTANTS)),
        ),
      ).toEqual([]);
      expect(lib.toHex(lib.digest(lib.absorb(lib.sha3_256.sponge(), 'abc')))).toBe(expectedSha3('abc'));
    },
  );

  test('the last bits of a message do not stay in a job', () => {
    const jobsAfter = (bits: number) => {
      lib.pad(lib.absorbBits(lib.shake128.sponge(), Uint8Array.of(bits), 2));
      return Buffer.concat(kernels().map(({ bytes }) => bytes.subarray(K.JOBS, K.JOBS + K.JOB_SIZE)));
    };
    expect(jobsAfter(1)).toEqual(jobsAfter(2));
  });
});

test('a kernel that is still claimed is zeroed before use', () => {
  const run = () => lib.digest(lib.keccakSponge({ rate: 13, width: 400 }), 9);
  const [before, kernel] = [run(), narrowKernelFor(400)!];
  kernel.bytes.fill(0xa5, K.DATA);
  kernel.isClaimed = true;
  expect([run(), isZero(kernel.bytes.subarray(K.DATA))]).toEqual([before, true]);
});

test('a JavaScript permutation that was cut off is zeroed with its kernel', () => {
  const state = keccakP1600();
  const kernel = createJsKernel(state);
  state.permute(24);
  kernel.zeroAll();
  state.extract(kernel, K.DATA, K.STATE_SIZE);
  expect(isZero(kernel.bytes)).toBe(true);
});
