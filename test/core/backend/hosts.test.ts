// Hosts that lack or fake a part of WebAssembly or of the language, and two copies of the library.
import { createHash } from 'node:crypto';
import { createContext, runInContext } from 'node:vm';
import { activeBackend, useBackend } from '../../../src/backend';
import { DATA } from '../../../src/core/backend/kernel';
import * as lib from '../../../src/index';
import * as strobe from '../../../src/strobe/index';
import { BACKENDS } from '../../support/backends';
import { algorithmNamed, ALGORITHMS, USUAL } from '../../support/core/algorithms';
import { observe } from '../../support/core/histories';
import { refuses, untyped } from '../../support/core/refusals';
import { bytesOf, hex, noise, NONE } from '../../support/core/samples';
import { BUNDLE, bundleOf, load } from '../../support/realm';

// Engines without SIMD compile the scalar module alone, which is the first that the library tries.
const NO_SIMD = `{
  const { Module } = WebAssembly;
  let first;
  WebAssembly.Module = function (bytes) {
    if ((first ??= bytes.length) !== bytes.length) throw new WebAssembly.CompileError('no SIMD');
    return new Module(bytes);
  };
}`;

// A host whose WebAssembly is there, but is not what it claims. `spoil` gets each module's exports.
const spoiled = (spoil: string) => `{
  const { Instance } = WebAssembly;
  let count = 0;
  WebAssembly.Instance = function (module) {
    const { memory, run } = new Instance(module).exports;
    return { exports: (${spoil})({ memory, run }, ++count) };
  };
}`;
const flipsABit = (at: number) =>
  `({ memory, run }) => ({ memory, run: (n, r) => { run(n, r); new Uint8Array(memory.buffer)[${at}] ^= 1; } })`;

// Over a buffer, its arrays of words have the byte order of a big-endian processor.
const BIG_ENDIAN = `for (const [name, type] of [['Int32Array', 'Int32'], ['Uint32Array', 'Uint32']]) {
  const over = (buffer, start = 0, length = buffer.byteLength / 4) => {
    const view = new DataView(buffer, start);
    const set = (words, at = 0) => Array.from(words).forEach((word, i) => view['set' + type](4 * (at + i), word));
    return new Proxy({ set, length, buffer }, {
      get: (own, key) => (typeof key === 'symbol' || key in own ? own[key] : view['get' + type](4 * key)),
      set: (_, key, word) => (set([word], +key), true),
    });
  };
  const of = (word) => Object.assign(over(new ArrayBuffer(4)), [word]);
  globalThis[name] = new Proxy(globalThis[name], {
    construct: (Real, args) => (args[0] instanceof ArrayBuffer ? over(...args) : new Real(...args)),
    get: (Real, key) => (key === 'of' ? of : Real[key]),
  });
}`;

describe.each([
  ['where instances have no exports', () => load(spoiled('() => ({})')), 'js'],
  ['where a run does nothing', () => load(spoiled('({ memory }) => ({ memory, run() {} })')), 'js'],
  ['where the kernel permutes wrongly', () => load(spoiled(flipsABit(DATA + 200))), 'js'],
  [
    'where the second lane of SIMD is wrong',
    () => load(spoiled(`(real, count) => (count === 1 ? real : (${flipsABit(DATA + 232)})(real))`)),
    'wasm',
  ],
  ['with WebAssembly', () => load(), 'wasm-simd'],
  ['without SharedArrayBuffer', () => load('delete globalThis.SharedArrayBuffer'), 'wasm-simd'],
  ['on a mock of a big-endian host', () => load(BIG_ENDIAN), 'wasm-simd'],
  ['on that mock, without WebAssembly', () => load(BIG_ENDIAN, false), 'js'],
  ['without SIMD', () => load(NO_SIMD), 'wasm'],
  ['without WebAssembly', () => load('delete globalThis.WebAssembly'), 'js'],
  ['where WebAssembly is forbidden', () => load('', false), 'js'],
] as const)('%s', (_, start, best) => {
  test(`the first call is synchronous and right, and runs on ${best}`, () => {
    const copy = start();
    const text = 'aé€😀'.repeat(3000);
    const sha3 = createHash('sha3-256').update(text).digest('hex');
    expect(hex(copy.sha3_256(text))).toBe(sha3);
    expect(copy.digestMany(copy.sha3_256.sponge(), [text, bytesOf(text).buffer]).map(hex)).toEqual([
      sha3,
      sha3,
    ]);
    expect(hex(copy.kt128(text, 32))).toBe(
      hex(algorithmNamed('kt128').noble({ ...USUAL, customization: NONE }, [bytesOf(text)])),
    );
    refuses(() => copy.sha3_256(untyped({})), 'INPUT', 'sha3_256: data');

    for (const better of BACKENDS.slice(0, BACKENDS.indexOf(best))) {
      refuses(() => copy.useBackend(better), 'UNSUPPORTED', 'useBackend: name', better);
    }
    expect(copy.activeBackend()).toBe(best);
    expect(hex(copy.sha3_256(text))).toBe(sha3);
  });
});

test.each([true, false])('STROBE is the same on a mock of a big-endian host (WebAssembly: %s)', (wasm) => {
  const bundle = bundleOf("export * from './strobe/index';");
  const exchange = ({ start, ad, sendEnc, recvEnc, prf }: typeof strobe) => {
    const [afterSending, sent] = sendEnc(ad(start('test'), noise(500)), noise(500));
    const [afterReceiving, received] = recvEnc(afterSending, noise(500));
    return [sent, received, prf(afterReceiving, 32)[1]].map(hex);
  };
  expect(exchange(untyped(load(BIG_ENDIAN, wasm, bundle)))).toEqual(exchange(strobe));
});

test('a lone surrogate is refused on a host with no isWellFormed', () => {
  const copy = load('delete String.prototype.isWellFormed');
  refuses(() => copy.sha3_256('a\ud800'), 'INPUT', 'sha3_256: data', 'lone surrogate');
  expect(hex(copy.sha3_256('😀'))).toBe(createHash('sha3-256').update('😀').digest('hex'));
});

test('a stack that is full at first use is not taken for a host without WebAssembly', () => {
  const copy = load(`{
    const { Module } = WebAssembly;
    const overflow = () => overflow() + 1;
    WebAssembly.Module = function () {
      WebAssembly.Module = Module;
      overflow();
    };
  }`);
  expect(() => copy.sha3_256('')).toThrow('call stack');
  expect(copy.activeBackend()).toBe('wasm-simd');
});

test('HMAC and expandMessageXof refuse the hashes of another copy', () => {
  const copy = load();
  refuses(() => lib.hmac(copy.sha3_256, 'key', 'data'), 'INPUT', 'hmac: hash');
  refuses(() => lib.expandMessageXof(copy.shake128, '', 8, { dst: 'tag' }), 'INPUT', 'expandMessageXof: xof');
});

test('importing does not touch WebAssembly', () => {
  const context = createContext({ touches: 0 });
  const touchesAfter = (code: string) => runInContext(`${code}; touches`, context);
  const watch = "Object.defineProperty(globalThis, 'WebAssembly', { get: () => void touches++ })";
  expect(touchesAfter(`${watch}; ${BUNDLE}`)).toBe(0);
  expect(touchesAfter("copy.sha3_256('')")).toBeGreaterThan(0);
});

test("a copy of the library refuses another's sponges by name, and takes them saved", () => {
  const copy = load();
  for (const { sponge } of ALGORITHMS) {
    const here = lib.absorbItem(sponge(USUAL), 'abc');
    refuses(() => copy.pad(here), 'INPUT', 'pad: s', 'another copy: pass it through exportState');
    const there = copy.importState(lib.exportState(here), 'absorbing');
    expect(observe(lib.importState(copy.exportState(there), 'absorbing'))).toEqual(observe(here));
  }
});

test('each copy has a salt of its own, and puts nothing on the global object', () => {
  const tagsIn = (setUp: string): string[] =>
    runInContext(
      `${setUp}; ${BUNDLE};
      [copy, copy].map((k) => Object.prototype.toString.call(k.sha3_256.sponge()))
        .concat(Object.getOwnPropertySymbols(globalThis).map(String))`,
      createContext({ crypto }),
    );
  const tags = ['', '', 'Math.random = () => 0', 'Math.random = () => 0'].map(tagsIn);
  expect(tags.map((some) => new Set(some).size)).toEqual([1, 1, 1, 1]);
  expect(new Set(tags.map(([tag]) => tag)).size).toBe(4);
});

test('with no Web Crypto, a value has no fingerprint, and equals only itself', () => {
  const { sha3_256, absorb } = load('Math.random = () => 0');
  const [one, same] = [0, 1].map(() => absorb(sha3_256.sponge(), 'a secret'));
  expect(one).not.toEqual(same);
  const tagOf = (value: object) => Object.prototype.toString.call(value);
  expect(tagOf(one)).toBe(tagOf(one));
  // A second realm gives another secret the same tag, so the tag shows nothing of the state.
  const elsewhere = load('Math.random = () => 0');
  expect(tagOf(elsewhere.absorb(elsewhere.sha3_256.sponge(), 'another'))).toBe(tagOf(one));
});

test('useBackend takes each backend, and no other name', () => {
  for (const name of BACKENDS) {
    useBackend(name);
    for (const wrong of ['native', undefined])
      refuses(() => useBackend(untyped(wrong)), 'INPUT', 'useBackend: name', '"js"');
    expect(activeBackend()).toBe(name);
  }
});
