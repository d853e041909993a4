import { leftEncode, rightEncode, toHex } from '../../src/index';

test('zero is encoded as SP 800-185, section 2.3.1 shows it', () => {
  expect(toHex(leftEncode(0))).toBe('0100');
  expect(toHex(rightEncode(0))).toBe('0001');
});
