import { createHash } from 'node:crypto';
import * as reference from '../../src/reference';
import { bits, concat, fromBytes, toBytes } from '../../src/reference/bits';
import { RawSHAKE, SHA3 } from '../../src/reference/fips202';
import { iota } from '../../src/reference/permutation';
import { Sponge, suffixBits } from '../../src/reference/sponge';
import { fromLanes, toLanes } from '../../src/reference/state-array';
import { hex } from '../support/core/samples';

const zero = Array<bigint>(25).fill(0n);

test("SHA3-256 of NIST's 5-bit example", () => {
  expect(hex(toBytes(SHA3(256, bits('11001'))))).toBe(
    '7b0047cf5a456882363cbf0fb05322cf65f4b7059a46365e830132e3b5d957af',
  );
});

test('RawSHAKE of M ‖ 11 is SHAKE of M', () => {
  const expected = createHash('shake128', { outputLength: 32 }).update('a').digest('hex');
  expect(hex(toBytes(RawSHAKE(128, concat(fromBytes([0x61]), bits('11')), 256)))).toBe(expected);
});

test.each([128, 256] as const)('rawshake%i is the sponge with the suffix 0x07', (n) => {
  const expected = Sponge(1600, 24, 1600 - 2 * n, concat(fromBytes([0x61]), suffixBits(0x07)), 256);
  expect(reference[`rawshake${n}`]('a', 32)).toEqual(toBytes(expected));
});

test('Keccak-f[1600] of the zero state starts as the Keccak team lists it', () => {
  const state = reference.keccakP(zero);
  expect(state.slice(0, 2)).toEqual([0xf1258f7940e1dde7n, 0x84d5ccf933c0478an]);
  expect(Object.isFrozen(state)).toBe(true);
});

test('the derived round constants are the published ones, cut to the lane', () => {
  const constant = (round: number, width: number) => toLanes(iota(fromLanes(zero, width), round))[0];
  expect([0, 1, 23].map((round) => constant(round, 1600))).toEqual([1n, 0x8082n, 0x8000000080008008n]);
  expect(constant(1, 200)).toBe(0x82n);
  // The register's period is 255.
  expect(constant(1 - 255, 1600)).toBe(0x8082n);
});

test('fewer rounds are the last ones, and none change nothing', () => {
  expect(reference.keccakP(zero, 1)[0]).toBe(0x8000000080008008n);
  const state = zero.map((_, i) => BigInt(i % 4));
  expect(reference.keccakP(state, 0, 50)).toEqual(state);
});
