// Each difference that docs/migration.md lists: what jssha does, and what its replacement does.
import { createHash } from 'node:crypto';
import original from 'jssha';
import jsSHA from '../../src/compat/jssha/index';
import sha3 from '../../src/compat/jssha/sha3';
import { code, detachedBytes } from '../support/core/refusals';

const [Theirs, Ours] = [original, jsSHA] as any[];
const KEY = { value: 'key', format: 'TEXT' };
const hashOf = (Class: any, format: string, value: unknown) =>
  new Class('SHA3-256', format).update(value).getHash('HEX');

test.each([
  ['TEXT', 'a number', 5, '', 'INPUT'],
  ['TEXT', 'an ArrayBuffer', new ArrayBuffer(2), '', 'INPUT'],
  ['TEXT', 'a lone surrogate', '\ud800a', 'f09081a1', 'INPUT'],
  ['TEXT', 'a lone low surrogate', '\udc00', 'f0908080', 'INPUT'],
  ['BYTES', 'an object', {}, '', 'INPUT'],
  ['UINT8ARRAY', 'an ArrayBuffer', new ArrayBuffer(2), '', 'INPUT'],
  ['UINT8ARRAY', 'a string', 'ab', '0000', 'INPUT'],
  ['UINT8ARRAY', 'a detached array', detachedBytes(), '', 'INPUT'],
  ['ARRAYBUFFER', 'undefined', undefined, '', 'INPUT'],
  ['ARRAYBUFFER', 'a string', 'ab', '', 'INPUT'],
  ['ARRAYBUFFER', 'a number', 3, '000000', 'INPUT'],
  ['ARRAYBUFFER', 'a DataView', new DataView(new ArrayBuffer(2)), '', 'INPUT'],
  ['UINT8ARRAY', 'a value above 255', [256, 0], '0001', 'RANGE'],
  ['UINT8ARRAY', 'a negative value', [-1, 0, 0, 0], 'ffffffff', 'RANGE'],
  ['UINT8ARRAY', 'a fraction', [1.5], '01', 'RANGE'],
  ['UINT8ARRAY', 'a list of strings', ['a'], '00', 'RANGE'],
  ['ARRAYBUFFER', 'a wide array', Uint16Array.of(0x0201), '01', 'RANGE'],
  ['BYTES', 'a character above U+00FF', '\u0141b', '4163', 'FORMAT'],
  ['B64', 'a lone last digit', 'QUJDR', '414243', 'FORMAT'],
])('%s refuses %s, which jssha hashes as other bytes', (format, _, value, misread, kind) => {
  const wrong = createHash('sha3-256').update(misread, 'hex').digest('hex');
  expect(hashOf(Theirs, format, value)).toBe(wrong);
  expect(() => hashOf(Ours, format, value)).toThrow(code(kind));
  if (value !== undefined)
    expect(() => new Ours('SHA-1', 'HEX', { hmacKey: { value, format } })).toThrow(code(kind));
});

test.each(['SHAKE128', 'SHAKE256', 'CSHAKE128', 'CSHAKE256'])('%s refuses an hmacKey', (variant) => {
  expect(new Theirs(variant, 'HEX', { hmacKey: KEY }).getHash('HEX', { outputLen: 64 })).toHaveLength(16);
  expect(() => new Ours(variant, 'HEX', { hmacKey: KEY })).toThrow('Variant does not support HMAC');
});

test.each([
  ['SHA3-256', 'kmacKey', KEY],
  ['SHA-256', 'kmacKey', KEY],
  ['CSHAKE128', 'kmacKey', KEY],
  ['SHA3-256', 'customization', KEY],
  ['SHAKE128', 'customization', KEY],
  ['SHAKE128', 'funcName', KEY],
  ['KMAC128', 'funcName', KEY],
  ['SHA3-256', 'hmacKey', null],
  ['SHA-256', 'hmacKey', ''],
])('%s refuses the %s %j, which jssha drops', (variant, name, value) => {
  const needed = variant === 'KMAC128' ? { kmacKey: KEY } : {};
  const hashWith = (Class: any, more: object) =>
    new Class(variant, 'HEX', { ...needed, ...more }).getHash('HEX', { outputLen: 64 });
  expect(hashWith(Theirs, { [name]: value })).toBe(hashWith(Theirs, {}));
  expect(() => hashWith(Ours, { [name]: value })).toThrow(code('OPTION'));
  expect(hashWith(Ours, { [name]: undefined })).toBe(hashWith(Theirs, {}));
});

test('a negative outputLen throws, where jssha gives an empty digest', () => {
  expect(new Theirs('SHAKE128', 'HEX').getHash('HEX', { outputLen: -8 })).toBe('');
  expect(() => new Ours('SHAKE128', 'HEX').getHash('HEX', { outputLen: -8 })).toThrow(code('RANGE'));
});

test('an outputLen of 2 GiB or more throws at once', () => {
  expect(() => new Ours('SHAKE128', 'HEX').getHash('HEX', { outputLen: 2 ** 34 })).toThrow(code('RANGE'));
});

test('where jssha fails inside itself, the error gives the reason', () => {
  expect(() => hashOf(Theirs, 'TEXT', null)).toThrow('Cannot read properties of null');
  expect(() => hashOf(Ours, 'TEXT', null)).toThrow('TEXT input must be a string, got null');
  const getHmac = (Class: any) => () => new Class('KMAC128', 'HEX', { kmacKey: KEY }).getHMAC('HEX');
  expect(getHmac(Theirs)).toThrow('Cannot read properties of undefined');
  expect(getHmac(Ours)).toThrow('Variant does not support HMAC');
});

test('of two mistakes, /sha3 names the variant first, as the other entries do', () => {
  expect(() => new (jest.requireActual<any>('jssha/sha3'))('MD5', 'hex')).toThrow('format must be');
  expect(() => new (sha3 as any)('MD5', 'hex')).toThrow('Chosen SHA variant is not supported');
});
