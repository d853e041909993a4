import { createHash } from 'node:crypto';
import { createCurve } from '@noble/curves/_shortw_utils';
import { secp256k1 } from '@noble/curves/secp256k1';
import { keccak_256, sha3_256 as nobleSha3 } from '@noble/hashes/sha3';
import * as newest from 'noble-hashes-2/sha3.js';
import { toNoble } from '../../src/compat/noble/index';
import * as lib from '../../src/index';
import { code } from '../support/core/refusals';
import { hex } from '../support/core/samples';
import { pattern } from './support';

const { hmac, keccak256, kmac256, sha3_256, shake128, turboshake128 } = lib;
const hash = toNoble(sha3_256);
const expected = (text: string) => createHash('sha3-256').update(text).digest('hex');

test("has the sizes and results of noble's own hash", () => {
  const { outputLen, blockLen } = nobleSha3;
  expect({ ...hash }).toMatchObject({ outputLen, blockLen, canXOF: false });
  expect(hash.create()).toMatchObject({ outputLen, blockLen, canXOF: false });
  expect(hex(hash('abc'))).toBe(expected('abc'));
});

test("a curve makes the same deterministic signature as with noble's own hash", () => {
  const { a, b, Fp, n, Gx, Gy, h } = secp256k1.CURVE;
  const sign = (given: Parameters<typeof createCurve>[1]) =>
    createCurve({ a, b, Fp, n, Gx, Gy, h }, given)
      .sign(pattern(99), pattern(32), { prehash: true })
      .toCompactHex();
  expect(sign(toNoble(keccak256))).toBe(sign(keccak_256));
});

test('a clone outlives its source, and may replace a finished state of another hash', () => {
  const source = hash.create().update('a');
  const clone = source.clone();
  const finished = toNoble(keccak256).create();
  finished.digest();
  expect(source._cloneInto(finished)).toBe(finished);
  source.destroy();
  expect(hex(clone.update('b').digest())).toBe(expected('ab'));
  expect(hex(finished.update('c').digest())).toBe(expected('ac'));
});

test('digestInto fills the start of a longer array, and refuses a shorter one', () => {
  const state = hash.create();
  expect(() => state.digestInto(new Uint8Array(31))).toThrow(code('RANGE'));
  const output = new Uint8Array(34).fill(0xff);
  state.digestInto(output.subarray(1));
  expect(hex(output)).toBe(`ff${expected('')}ff`);
});

test.each(['digest', 'destroy'] as const)('after %s, a state and its clones refuse more work', (end) => {
  const state = hash.create();
  state[end]();
  expect(() => state.update('a')).toThrow(code('PHASE'));
  expect(() => state.digest()).toThrow(code('PHASE'));
  expect(() => state.clone().digest()).toThrow(code('PHASE'));
});

test('refuses what is neither of fixed length nor SHAKE, and options that it would drop', () => {
  for (const other of [turboshake128, kmac256, hmac, nobleSha3, sha3_256.sponge(), undefined]) {
    expect(() => toNoble(other as any)).toThrow(code('INPUT'));
  }
  expect(() => (toNoble as any)(sha3_256, { dkLen: 16 })).toThrow(code('OPTION'));
  expect(() => (hash as any)('abc', { dkLen: 16 })).toThrow(code('OPTION'));
});

test('a state is not cloned into one of another kind, which would go on from its own input', () => {
  const state = toNoble(sha3_256).create().update('abc');
  expect(() => state._cloneInto({ outputLen: 32, blockLen: 136 } as any)).toThrow(
    '_cloneInto: target must be',
  );
});

test.each(['sha3_224', 'sha3_256', 'sha3_384', 'sha3_512', 'keccak256', 'shake128', 'shake256'])(
  "%s has the properties of noble's, its oid among them",
  (name) => {
    const { outputLen, blockLen, canXOF, oid } = (newest as any)[name.replace('keccak', 'keccak_')];
    const converted = toNoble((lib as any)[name]);
    expect({ ...converted, create: undefined }).toEqual({ outputLen, blockLen, canXOF, oid });
    expect(converted.create()).toMatchObject({ outputLen, blockLen, canXOF });
  },
);

test('SHAKE takes no input after its output, and only it has an endless one', () => {
  const state = toNoble(shake128).create();
  state.xof(0);
  expect(() => state.update('a')).toThrow(code('PHASE'));
  expect(() => state.digest()).toThrow(code('PHASE'));
  state.destroy();
  expect(() => state.xof(1)).toThrow(code('PHASE'));
  expect(() => (hash.create() as any).xof(1)).toThrow(code('UNSUPPORTED'));
});

test('SHAKE refuses a bad length, and options that it would drop', () => {
  const xof = toNoble(shake128) as any;
  for (const call of [xof.create, (options: unknown) => xof('abc', options)]) {
    expect(() => call({ dkLen: -1 })).toThrow(code('RANGE'));
    expect(() => call({ personalization: 'x' })).toThrow(code('OPTION'));
    expect(() => call(32)).toThrow(code('INPUT'));
  }
});
