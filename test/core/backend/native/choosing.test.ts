// Which accelerator does the work, when it is loaded, and what happens if it gives wrong answers.
import type * as backend from '../../../../src/backend';
import { DATA } from '../../../../src/core/backend/kernel';
import {
  DECRYPT,
  ENCRYPT,
  MIX,
  type NativeKernels,
  type Rule,
} from '../../../../src/core/backend/native/addon';
import type * as root from '../../../../src/index';
import { expectedKt, expectedSha3, noise } from '../../../support/async';
import { nativeKernels, onEveryAccelerator } from '../../../support/backends';
import { chunksOf, hex } from '../../../support/core/samples';

type Copy = typeof root &
  typeof backend &
  typeof import('../../../../src/in-place') & { strobe: typeof import('../../../../src/strobe/index') };

/** A new copy of the library, to which `load` is offered. */
function copyWith(load: () => readonly NativeKernels[], isAutomatic = true) {
  let copy!: Copy;
  jest.isolateModules(() => {
    const { createAddon } = jest.requireActual('../../../../src/core/backend/native/accelerator');
    jest
      .requireActual('../../../../src/core/backend/active')
      .setAddon(createAddon(() => '', isAutomatic, load));
    const entries = ['index', 'backend', 'in-place'];
    copy = Object.assign({}, ...entries.map((entry) => jest.requireActual(`../../../../src/${entry}`)));
    copy.strobe = jest.requireActual('../../../../src/strobe/index');
  });
  return copy;
}

const long = noise(100_000);

test('with no addon there is no accelerator, and none can be picked', () => {
  const k = copyWith(() => []);
  expect([k.accelerators(), k.activeAccelerator(), hex(k.kt128(long, 32))]).toEqual([
    [],
    undefined,
    expectedKt(long),
  ]);
  expect(() => k.useAccelerator('avx2')).toThrow('can run here (there is none), got "avx2"');
  k.useAccelerator(undefined);
});

onEveryAccelerator((name) => {
  const real = nativeKernels().find((kernels) => kernels.name === name)!;

  /** A copy whose addon notes each function that is called, after the known answers. */
  function watched() {
    const calls: string[] = [];
    const noting =
      (key: 'run' | 'runOn' | 'runOnChunks' | 'runOnBlocks') =>
      (...args: unknown[]) => {
        calls.push(key);
        Reflect.apply(real[key], null, args);
      };
    const k = copyWith(() => [
      {
        ...real,
        run: noting('run'),
        runOn: noting('runOn'),
        runOnChunks: noting('runOnChunks'),
        runOnBlocks: noting('runOnBlocks'),
      },
    ]);
    k.activeAccelerator();
    const callsOf = (work: (k: Copy) => unknown) => {
      calls.length = 0;
      work(k);
      return [...new Set(calls)].sort();
    };
    return { k, callsOf };
  }

  test.each<[string, (k: Copy) => unknown, string[]]>([
    ['a short hash', (k) => k.sha3_256('abc'), ['run']],
    ['a long hash', (k) => k.sha3_256(long), ['run', 'runOn']],
    ['a sponge', (k) => k.absorb(k.shake128.sponge(), long), ['runOn']],
    ['padding', (k) => k.pad(k.shake128.sponge()), ['run']],
    ['permuteInPlace', (k) => k.permuteInPlace(new Uint8Array(200)), ['run']],
    ['a batch of short messages', (k) => k.digestMany(k.sha3_256.sponge(), ['a', 'b']), ['run']],
    ['a batch of long messages', (k) => k.digestMany(k.sha3_256.sponge(), chunksOf(long, 2000)), ['runOn']],
    ['chunks', (k) => k.digestChunks(k.sha3_256.sponge(), long, 32), ['runOnChunks']],
    ['leaves', (k) => k.leafDigests(k.kt128.sponge(), long.subarray(0, 16384)), ['runOnChunks']],
    ['STROBE', (k) => k.strobe.sendEnc(k.strobe.start(''), long), ['run', 'runOnBlocks']],
    ['a narrow sponge', (k) => k.digest(k.absorb(k.keccakSponge({ rate: 20, width: 400 }), long), 8), []],
  ])('it serves %s', (_, work, functions) => expect(watched().callsOf(work)).toEqual(functions));

  test('a batch of short messages fills the job table', () => {
    const counts: number[] = [];
    const k = copyWith(() => [{ ...real, run: (...args) => (counts.push(args[2]), real.run(...args)) }]);
    k.digestMany(k.sha3_256.sponge(), new Array(600).fill('abc'));
    expect(counts.slice(-3)).toEqual([256, 256, 88]);
  });

  test('useBackend and useAccelerator turn it off and on, and the backend stays', () => {
    const { k, callsOf } = watched();
    const now = () => [k.activeBackend(), k.activeAccelerator(), callsOf(() => k.kt128(long, 32)).length > 0];
    expect(now()).toEqual(['wasm-simd', name, true]);
    k.useAccelerator(undefined);
    expect(now()).toEqual(['wasm-simd', undefined, false]);
    k.useAccelerator(name);
    k.useBackend('js');
    expect(now()).toEqual(['js', undefined, false]);
    k.useAccelerator(name);
    expect(now()).toEqual(['js', name, true]);
  });

  test.each<[any, string]>([
    ['avx1024', 'ERR_SPONGE_UNSUPPORTED'],
    ['', 'ERR_SPONGE_UNSUPPORTED'],
    ['wasm', 'ERR_SPONGE_UNSUPPORTED'],
    [null, 'ERR_SPONGE_INPUT'],
    [8, 'ERR_SPONGE_INPUT'],
  ])('useAccelerator(%p) throws %s, and changes nothing', (bad, code) => {
    const { k } = watched();
    expect(() => k.useAccelerator(bad)).toThrow(expect.objectContaining({ code }));
    expect(k.activeAccelerator()).toBe(name);
  });

  test.each<[string, (k: Copy) => unknown, number]>([
    ['a few short hashes', (k) => ['a', 'b', 'c'].map((text) => k.kmac128('key', text, 16)), 0],
    ['activeBackend', (k) => k.activeBackend(), 0],
    ['any work once it is turned off', (k) => (k.useAccelerator(undefined), k.kt128(long, 32)), 0],
    ['many short hashes', (k) => Array.from({ length: 1000 }, () => k.sha3_256('')), 1],
    [
      'many permutations',
      (k) => Array.from({ length: 1000 }, () => k.permuteInPlace(new Uint8Array(200))),
      1,
    ],
    ['a long hash', (k) => k.sha3_256(long), 1],
    ['a batch', (k) => k.digestMany(k.sha3_256.sponge(), ['a', 'b']), 1],
  ])('the addon is loaded only if it pays: %s', (_, work, times) => {
    const load = jest.fn(() => [real]);
    work(copyWith(load));
    expect(load).toHaveBeenCalledTimes(times);
  });

  test('a hash is right if the addon is loaded in the middle of it', () => {
    const begun = (k: Copy) => k.hmac(k.sha3_256, 'key', 'text '.repeat(30));
    const k = copyWith(() => [real]);
    expect(new Set(Array.from({ length: 300 }, () => hex(begun(k)))).size).toBe(1);
    expect(hex(copyWith(() => [real]).sha3_256('é'.repeat(200_000)))).toBe(expectedSha3('é'.repeat(200_000)));
  });

  test('where it is not automatic, it is not loaded until it is asked for', () => {
    const load = jest.fn(() => [real]);
    const k = copyWith(load, false);
    expect([hex(k.kt128(long, 32)), k.activeAccelerator(), load.mock.calls]).toEqual([
      expectedKt(long),
      undefined,
      [],
    ]);
    expect([k.accelerators(), k.activeAccelerator()]).toEqual([[name], undefined]);
    k.useAccelerator(name);
    expect(k.activeAccelerator()).toBe(name);
  });

  const flipping =
    (job: (count: number) => number | undefined): NativeKernels['run'] =>
    (memory, rounds, count) => {
      real.run(memory, rounds, count);
      const index = job(count);
      if (index !== undefined) new Uint8Array(memory)[DATA + 200 + 32 * index + 31] ^= 1;
    };

  test.each<[string, NativeKernels['run']]>([
    ['does nothing', () => undefined],
    ['throws', () => real.run(new ArrayBuffer(0), 24, 1)],
    ['is wrong for one state', flipping((count) => (count === 1 ? 0 : undefined))],
    ['is wrong in its last slot', flipping((count) => (count > 1 ? count - 1 : undefined))],
  ])('one that %s is passed over, for the next or for WebAssembly', (_, run) => {
    const bad = { ...real, name: 'bad', run };
    const [k, alone] = [copyWith(() => [bad, real]), copyWith(() => [bad])];
    expect([k.activeAccelerator(), k.accelerators(), alone.activeAccelerator()]).toEqual([
      name,
      [name],
      undefined,
    ]);
    expect(hex(alone.kt128(long, 32))).toBe(expectedKt(long));
  });

  const replacing =
    (wrong: Rule, instead: Rule): NativeKernels['runOnBlocks'] =>
    (memory, rounds, state, rate, suffix, rule, data) =>
      real.runOnBlocks(memory, rounds, state, rate, suffix, rule === wrong ? instead : rule, data);

  test.each<[string, NativeKernels['runOnBlocks']]>([
    ['does nothing', () => undefined],
    ['throws', (memory) => real.runOnBlocks(memory, 24, DATA, 168, 4, MIX, new Uint8Array(0))],
    ['writes to what it mixes', replacing(MIX, ENCRYPT)],
    ['does not write what it encrypts', replacing(ENCRYPT, MIX)],
    ['encrypts what it should decrypt', replacing(DECRYPT, ENCRYPT)],
  ])("one that, given STROBE's blocks, %s is passed over", (_, runOnBlocks) => {
    expect(copyWith(() => [{ ...real, name: 'bad', runOnBlocks }, real]).accelerators()).toEqual([name]);
  });

  test('a full stack as it loads does not cost the accelerator', () => {
    const overflow = (): never => overflow();
    const run = jest.fn(real.run).mockImplementationOnce(overflow);
    const k = copyWith(() => [{ ...real, run }]);
    expect(() => k.sha3_256(long)).toThrow('call stack');
    expect([hex(k.sha3_256(long)), k.activeAccelerator()]).toEqual([expectedSha3(long), name]);
  });
});
