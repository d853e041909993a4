import * as lib from '../../../src/index';
import { refuses } from '../../support/core/refusals';
import { hex } from '../../support/core/samples';

test('integers are written in the fewest bytes, most significant first (SP 800-185, section 2.3.1)', () => {
  const rows: [number | bigint, string, string][] = [
    [0, '01', '00'],
    [0n, '01', '00'],
    [255, '01', 'ff'],
    [256, '02', '0100'],
    [65536, '03', '010000'],
    [2 ** 32, '05', '0100000000'],
    [2 ** 53 - 1, '07', '1fffffffffffff'],
    [0x010203040506070809n, '09', '010203040506070809'],
    [2n ** 2040n - 1n, 'ff', 'ff'.repeat(255)],
  ];
  for (const [x, count, digits] of rows) {
    expect([lib.leftEncode(x), lib.rightEncode(x)].map(hex)).toEqual([count + digits, digits + count]);
  }
});

test('a bigint must be from 0 to 2^2040 - 1', () => {
  refuses(() => lib.leftEncode(-1n), 'RANGE', 'leftEncode: x', 'negative');
  refuses(() => lib.rightEncode(2n ** 2040n), 'RANGE', 'rightEncode: x', 'larger');
});

test('encodeString counts bits of UTF-8', () => {
  expect(['', 'é'].map((text) => hex(lib.encodeString(text)))).toEqual(['0100', '0110c3a9']);
  expect(hex(lib.encodeString(new Uint8Array(8192))).slice(0, 8)).toBe('03010000');
});

test('bytepad adds no block to a length that is a multiple already', () => {
  expect(['a', 'ab', 'abc'].map((text) => hex(lib.bytepad(text, 4)))).toEqual([
    '01046100',
    '01046162',
    '0104616263000000',
  ]);
});

test('a result may have at most 2^31 - 1 bytes', () => {
  // Pages that are never touched take no memory.
  const huge = new Uint8Array(2 ** 31 - 1);
  refuses(() => lib.encodeString(huge), 'RANGE', "encodeString: the result's length");
  refuses(() => lib.bytepad(huge, 8), 'RANGE', "bytepad: the result's length");
});

test("the standard's names are the same functions", () => {
  expect([lib.left_encode, lib.right_encode, lib.encode_string]).toEqual([
    lib.leftEncode,
    lib.rightEncode,
    lib.encodeString,
  ]);
});
