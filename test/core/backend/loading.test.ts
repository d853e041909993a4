// What a kernel must show before it is used, and which one is then picked.
import { useBackend } from '../../../src/backend';
import {
  batchKernel,
  setKernels,
  simdKernel,
  singleKernel,
  wasmKernel,
} from '../../../src/core/backend/active';
import { SCALAR_MODULE } from '../../../src/core/backend/generated/wasm-scalar';
import { SIMD_MODULE } from '../../../src/core/backend/generated/wasm-simd';
import * as K from '../../../src/core/backend/kernel';
import { loadWasm } from '../../../src/core/backend/wasm/kernel';
import * as lib from '../../../src/index';
import * as reference from '../../../src/reference';
import { untyped } from '../../support/core/refusals';

afterEach(() => {
  jest.restoreAllMocks();
  useBackend('wasm-simd');
});

test.each([
  [1, SCALAR_MODULE],
  [2, SIMD_MODULE],
])('a new kernel of %d slots is zero, and has the constant of each of 255 rounds', (slots, module) => {
  const kernel = loadWasm(module, slots)!;
  expect(
    [kernel.bytes.subarray(0, K.CONSTANTS), kernel.bytes.subarray(K.DATA)].map((some) => some.some(Boolean)),
  ).toEqual([false, false]);
  setKernels(kernel, kernel);
  expect(lib.keccakP(lib.zeroState, 255)).toEqual(reference.keccakP(lib.zeroState, 255));
});

test.each([0, 1])('a kernel that is wrong in slot %d is not used', (slot) => {
  const { Instance } = WebAssembly;
  jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => {
    const { memory, run } = untyped(new Instance(module).exports);
    const spoiled = (count: number, rounds: number) => {
      run(count, rounds);
      new Uint8Array(memory.buffer)[K.DATA + 200 + 32 * slot] ^= 1;
    };
    return { exports: { memory, run: spoiled } };
  });
  expect(loadWasm(SIMD_MODULE, 2)).toBeUndefined();
});

test('any failure to load means no kernel, but for a full stack', () => {
  const failingWith = (thrown: unknown) => () => {
    jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
      throw thrown;
    });
    return loadWasm(SCALAR_MODULE, 1);
  };
  for (const thrown of [new RangeError('Out of memory'), undefined])
    expect(failingWith(thrown)()).toBeUndefined();
  for (const message of ['Maximum call stack size exceeded', 'too much recursion'])
    expect(failingWith(new Error(message))).toThrow(message);
});

test('a lone state gets the scalar kernel, and two get SIMD, unless a backend is forced', () => {
  const picks = () => [
    singleKernel() === wasmKernel(),
    batchKernel(undefined, 1) === wasmKernel(),
    batchKernel(undefined, 2) === simdKernel(),
  ];
  setKernels(untyped(undefined), untyped(undefined));
  expect(picks()).toEqual([true, true, true]);
  useBackend('js');
  expect(picks()).toEqual([false, false, false]);
});
