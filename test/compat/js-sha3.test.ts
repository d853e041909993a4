// What the random calls of property-tests/ leave out: the exports, and the differences from js-sha3.
import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import newest from 'js-sha3';
import oldest from 'js-sha3-0.8';
import ours, * as named from '../../src/compat/js-sha3/index';
import * as reference from '../../src/reference';
import { hex, noise } from '../support/core/samples';
import { code, detachedBytes } from '../support/core/refusals';

const node = (name: string, data: string, outputLength?: number) =>
  createHash(name, { outputLength }).update(data).digest('hex');

test('it has every function of the newest, by name and in its default export', () => {
  const shapeOf = (module: object) =>
    Object.fromEntries(Object.entries(module).map(([name, method]) => [name, Object.keys(method).sort()]));
  expect(shapeOf(ours)).toEqual(shapeOf(newest));
  expect({ ...named }).toEqual({ ...ours, default: ours });
});

test.each<[string, unknown[]]>([
  ['keccak256', []],
  ['shake128', [256]],
  ['cshake128', [256, '', 's']],
  ['tuplehash128', [256, '']],
  ['parallelhash128', [8, 256, '']],
])('`create` and `update` of %s work with `new`, as published code has it', (name, settings) => {
  const run = (module: any) => {
    const message = name.startsWith('tuple') ? ['a'] : 'a';
    return `${new module[name].create(...settings).update('b')} ${new module[name].update(message, ...settings)}`;
  };
  expect(run(ours)).toBe(run(newest));
});

test("each reading is the caller's own", () => {
  const hash = ours.sha3_256.update('abc');
  new Uint8Array(hash.arrayBuffer()).fill(0);
  hash.array().fill(0);
  expect(`${hash}`).toBe(node('sha3-256', 'abc'));
});

test.each<[string, unknown[]]>([
  ['keccak512', []],
  ['kmac128', ['key', 256, '']],
  ['tuplehash128', [256, '']],
])('`encodeString` and `finalize` of %s do as in the newest', (name, settings) => {
  const run = (module: any) => {
    const hash = module[name].create(...settings);
    const sizes = ['', 'é中😀.', new ArrayBuffer(0), noise(40), [1]].map((item) => hash.encodeString(item));
    const ends = [hash.finalize(), hash.finalize()];
    expect(() => hash.encodeString(null)).toThrow('input is invalid type');
    for (const late of ['update', 'encodeString'])
      expect(() => hash[late]('a')).toThrow('finalize already called');
    return [sizes, ends, hash.hex()];
  };
  expect(run(ours)).toEqual(run(newest));
});

test('as in 0.8, cSHAKE with neither string is SHAKE', () => {
  expect(ours.cshake128.create(256).update('abc').hex()).toBe(
    oldest.cshake128.create(256).update('abc').hex(),
  );
  expect(() => (ours.cshake128 as any)('abc', 256, 'name')).toThrow('input is invalid type');
});

test('an ArrayBuffer of another realm is taken, and a shared one is refused as in js-sha3', () => {
  expect(ours.sha3_256(runInNewContext('Uint8Array.of(97).buffer'))).toBe(node('sha3-256', 'a'));
  for (const { sha3_256 } of [ours, newest]) {
    expect(() => sha3_256(new SharedArrayBuffer(1) as any)).toThrow('input is invalid type');
  }
});

describe("where js-sha3 is wrong, the result is the standard's", () => {
  const straddling = `${'a'.repeat(135)}é`;
  const [long, full, key] = [noise(8192), noise(161), noise(163)];
  const twice = (hash: { hex(): string }) => (hash.hex(), hash.hex());

  test.each<[string, unknown, (module: typeof newest) => string, string]>([
    ['text that ends across a block', newest, (m) => m.sha3_256(straddling), node('sha3-256', straddling)],
    [
      'a string of 8,192 bytes',
      newest,
      (m) => m.cshake128('', 128, '', long),
      hex(reference.cshake128('', 16, { customization: long })),
    ],
    [
      'an item of 8,192 bytes',
      newest,
      (m) => m.tuplehash128([long], 128, ''),
      hex(reference.tuplehash128([long], 16)),
    ],
    [
      'an output of 8,192 bytes',
      newest,
      (m) => m.kmac128('', '', 65536, ''),
      hex(reference.kmac128('', '', 8192)),
    ],
    [
      'a block of 65,536 bytes',
      newest,
      (m) => m.parallelhash128('a', 65536, 128, ''),
      hex(reference.parallelhash128('a', 16, { blockSize: 65536 })),
    ],
    [
      'an ArrayBuffer that ends just past a block',
      newest,
      (m) => hex(new Uint8Array(m.shake128.arrayBuffer('', 8 * 169))),
      node('shake128', '', 169),
    ],
    [
      'a string that fills its block, in 0.8',
      oldest,
      (m) => m.cshake128('', 128, '', full),
      hex(reference.cshake128('', 16, { customization: full })),
    ],
    [
      'a key that fills its block, in 0.8',
      oldest,
      (m) => m.kmac128(key, '', 128, ''),
      hex(reference.kmac128(key, '', 16)),
    ],
    ['two empty arrays, in 0.8', oldest, (m) => m.cshake128('', 128, [], []), node('shake128', '', 16)],
    [
      'a long output read twice, in 0.8',
      oldest,
      (m) => twice(m.shake128.create(1600)),
      node('shake128', '', 200),
    ],
  ])('%s', (_, original, call, expected) => {
    expect(call(original as typeof newest)).not.toBe(expected);
    expect(call(ours)).toBe(expected);
  });
});

test.each<[string, string, (module: any) => unknown]>([
  ['a number past 255', 'RANGE', (m) => m.sha3_256([256, 0])],
  ['a negative byte', 'RANGE', (m) => m.sha3_256(Int8Array.of(-1, 0))],
  ['a fraction', 'RANGE', (m) => m.sha3_256([1.5])],
  ['a hole', 'RANGE', (m) => m.sha3_256(new Array(1))],
  ['text in an array', 'RANGE', (m) => m.sha3_256(['a'])],
  ['a lone surrogate', 'INPUT', (m) => m.sha3_256('\ud800a')],
  ['a lone surrogate in a key', 'INPUT', (m) => m.kmac128('\udc00', '', 8, '')],
  ['a DataView', 'INPUT', (m) => m.sha3_256(new DataView(new ArrayBuffer(1)))],
  ['a detached array', 'INPUT', (m) => m.sha3_256.create().update(detachedBytes())],
  ['no length', 'INPUT', (m) => m.shake128('abc')],
  ['a negative length', 'RANGE', (m) => m.shake128.create(-8)],
  ['a string among the leaves', 'UNSUPPORTED', (m) => m.parallelhash128.create(8, 256, '').encodeString('a')],
  ['KMAC of 12 bits', 'RANGE', (m) => m.kmac128('', '', 12, '')],
])('%s, which js-sha3 misreads, is refused', (_, kind, call) => {
  expect(() => call(newest)).not.toThrow();
  expect(() => call(ours)).toThrow(code(kind));
});
