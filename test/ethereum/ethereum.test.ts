import fc from 'fast-check';
import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { id, keccak256 } from '../../src/ethereum/index';
import { code, detachedBytes } from '../support/core/refusals';
import { law } from '../support/core/laws';
import { bytesAt, bytesOf, hex, texts } from '../support/core/samples';

const expected = (bytes: Uint8Array) => `0x${hex(keccak_256(bytes))}`;

law(
  'keccak256 hashes bytes, and hex of either case as the bytes that it spells',
  bytesAt(136),
  (bytes) =>
    [bytes, bytes.buffer, new DataView(bytes.buffer), `0x${hex(bytes)}`, `0x${hex(bytes).toUpperCase()}`].map(
      keccak256 as any,
    ),
  (bytes) => new Array(5).fill(expected(bytes)),
);

law('id hashes text, even if it looks like hex', fc.oneof(texts, fc.constant('0x1234')), id, (text) =>
  expected(bytesOf(text)),
);

test("id gives ERC-20's selector of `transfer`", () => {
  expect(id('transfer(address,uint256)').slice(0, 10)).toBe('0xa9059cbb');
});

test.each([
  ['', 'no 0x'],
  ['1234', 'no 0x'],
  ['0X12', 'no 0x'],
  [' 0x12', 'no 0x'],
  ['hello', 'for text, use id'],
  ['0x123', 'an odd number of digits, 3'],
  ['0x12g4', 'another character at index 4'],
  ['0x0x12', 'another character at index 3'],
  ['0x12\n', 'another character at index 4'],
  ['0x1\u0131', 'another character at index 3'],
])('%j is refused, with its cause', (data, cause) => {
  const call = () => keccak256(data as any);
  expect(call).toThrow(code('FORMAT'));
  expect(call).toThrow(new RegExp(`^keccak256: data must be hex, got .*${cause}`));
});

test('what is no input is refused', () => {
  for (const data of [undefined, null, 5, 5n, [1], {}, detachedBytes()]) {
    expect(() => keccak256(data as any)).toThrow(code('INPUT'));
  }
  for (const text of [undefined, 5, new Uint8Array(1), '\ud800']) {
    expect(() => id(text as any)).toThrow(/^id: text must be/);
  }
});

test("a second argument is refused, such as viem's 'bytes'", () => {
  expect(() => (keccak256 as any)('0x', 'bytes')).toThrow(code('OPTION'));
  expect(() => (keccak256 as any)('0x12', '0x34')).toThrow(code('OPTION'));
  expect(() => (id as any)('a', 'b')).toThrow(code('OPTION'));
});
