import { createHash, createHmac } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import original from 'jssha';
import jsSHA from '../../src/compat/jssha/index';
import { kmac128 } from '../../src/reference/index';
import { hex } from '../support/core/samples';
import { NODE_NAMES, pattern } from './support';

const FIXED = Object.entries(NODE_NAMES) as [keyof typeof NODE_NAMES, string][];
const formatted = (value: Uint8Array) => ({ value, format: 'UINT8ARRAY' }) as const;

describe.each(FIXED)('%s', (variant, nodeName) => {
  test('agrees with node:crypto at every length of message and key up to two blocks', () => {
    for (let length = 0; length <= 290; length++) {
      const data = pattern(length);
      const hash = new jsSHA(variant, 'UINT8ARRAY').update(data);
      const mac = new jsSHA(variant, 'UINT8ARRAY', { hmacKey: formatted(data) }).update(data);
      expect([hash.getHash('HEX'), mac.getHash('HEX')]).toEqual([
        createHash(nodeName).update(data).digest('hex'),
        createHmac(nodeName, data).update(data).digest('hex'),
      ]);
    }
  });

  test('objects in use at once share nothing with each other or with their input and output', () => {
    const pairs = [1, 67, 200].map(
      (size) => [new jsSHA(variant, 'UINT8ARRAY'), createHash(nodeName), size] as const,
    );
    for (let step = 0; step < 5; step++) {
      for (const [ours, node, size] of pairs) {
        const data = pattern(size + 3).subarray(3);
        node.update(data);
        ours.update(data).getHash('UINT8ARRAY').fill(0);
        data.fill(0);
        expect(ours.getHash('HEX')).toBe(node.copy().digest('hex'));
      }
    }
  });
});

test('one update may hold more than 2^32 bits', () => {
  const data = new Uint8Array(2 ** 29 + 3);
  const expected = createHash('sha1').update(data).digest('hex');
  expect(new jsSHA('SHA-1', 'UINT8ARRAY').update(data).getHash('HEX')).toBe(expected);
});

test('KMAC binds the length of each getHash', () => {
  const [key, data] = [pattern(163), pattern(167)];
  const mac = new jsSHA('KMAC128', 'UINT8ARRAY', { kmacKey: formatted(key) }).update(data);
  for (const length of [32, 64, 31, 32]) {
    expect(mac.getHash('HEX', { outputLen: 8 * length })).toBe(hex(kmac128(key, data, length)));
  }
});

test('of two bad strings, cSHAKE names funcName, as in jssha', () => {
  for (const Class of [original, jsSHA] as any[]) {
    const start = () => new Class('CSHAKE128', 'HEX', { funcName: {}, customization: {} });
    expect(start).toThrow('funcName must include a value and format');
  }
});

test('takes arrays and buffers from another realm, and shared buffers', () => {
  const foreign = runInNewContext('Uint8Array.of(0, 0, 0)');
  const expected = createHash('sha1').update(new Uint8Array(3)).digest('hex');
  expect(new jsSHA('SHA-1', 'UINT8ARRAY').update(foreign).getHash('HEX')).toBe(expected);
  for (const buffer of [foreign.buffer, new SharedArrayBuffer(3)]) {
    expect(new jsSHA('SHA-1', 'ARRAYBUFFER').update(buffer).getHash('HEX')).toBe(expected);
  }
});

test('a long output comes whole in every format', () => {
  const expected = createHash('shake128', { outputLength: 200_000 }).digest();
  const [hash, options] = [new jsSHA('SHAKE128', 'HEX'), { outputLen: 8 * expected.length }];
  expect(hash.getHash('HEX', options)).toBe(expected.toString('hex'));
  expect(hash.getHash('B64', options)).toBe(expected.toString('base64'));
  expect(hash.getHash('BYTES', options)).toBe(expected.toString('latin1'));
  expect(expected.equals(new Uint8Array(hash.getHash('ARRAYBUFFER', options)))).toBe(true);
});
