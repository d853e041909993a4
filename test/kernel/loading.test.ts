// What a kernel must show before it is used, and which one is then picked.
import { useBackend } from '../../src/backend/index';
import * as lib from '../../src/index';
import { SCALAR_MODULE } from '../../src/kernel/generated/wasm-scalar';
import { SIMD_MODULE } from '../../src/kernel/generated/wasm-simd';
import * as K from '../../src/kernel/staged/kernel';
import { singleKernel, useSingleKernel, wasmKernel } from '../../src/kernel/staged/select';
import { batchKernel, simdKernel, useBatchKernel } from '../../src/kernel/staged/select-batch';
import { loadWasm } from '../../src/kernel/wasm/load';
import * as reference from '../../src/reference';
import { untyped } from '../support/core/refusals';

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
  useSingleKernel(kernel);
  expect(lib.keccakP(lib.zeroState, 255)).toEqual(reference.keccakP(lib.zeroState, 255));
});

test.each([0, 1])('a kernel that is wrong in slot %d is not used', (slot) => {
  const { Instance } = WebAssembly;
  jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => {
    const { memory, run } = untyped(new Instance(module).exports);
    const spoiled = (count: number, rounds: number) => {
      run(count, rounds);
      new Uint8Array(memory.buffer)[K.DATA + 8 * slot] ^= 1;
    };
    return { exports: { memory, run: spoiled } };
  });
  expect(loadWasm(SIMD_MODULE, 2)).toBeUndefined();
});

test('a host that is not little-endian gets no WebAssembly', () => {
  const { getInt32 } = DataView.prototype;
  jest.spyOn(DataView.prototype, 'getInt32').mockImplementation(function (this: DataView, at) {
    return getInt32.call(this, at, false);
  });
  expect(loadWasm(SCALAR_MODULE, 1)).toBeUndefined();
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
    batchKernel(1) === wasmKernel(),
    batchKernel(2) === simdKernel(),
  ];
  useSingleKernel(untyped(undefined));
  useBatchKernel(untyped(undefined));
  expect(picks()).toEqual([true, true, true]);
  useBackend('js');
  expect(picks()).toEqual([false, false, false]);
});
