import { keccak_256 } from 'noble-hashes-2/sha3.js';
import { hex, range, unhex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/create2-salt'));

const [DEPLOYER, CODE] = ['0x00000000000000000000000000000000deadbeef', '0xdeadbeef'];
const CODE_HASH = hex(keccak_256(unhex(CODE.slice(2))));
const saltOf = (number: number) => `0x${number.toString(16).padStart(64, '0')}`;
const addressOf = (salt: string) =>
  `0x${hex(keccak_256(unhex(`ff${DEPLOYER.slice(2)}${salt.slice(2)}${CODE_HASH}`))).slice(24)}`;

test("the formula here gives EIP-1014's example", () => {
  expect(addressOf(saltOf(0xcafebabe))).toBe('0x60f3f640a8508fc6a86d45df051962668e1e8ac7');
});

test('it prints a salt, and its address with the wanted digits', () => {
  const [salt, address] = runExample('create2-salt').map((line) => line.split(' ')[1]);
  expect([address, address.slice(0, 7)]).toEqual([addressOf(salt), '0xc0ffe']);
});

test.each(['', '7', 'ab', '000', 'fed'])('for %j it finds the first salt', async (prefix) => {
  const salt = saltOf(range(50_000).find((number) => addressOf(saltOf(number)).startsWith(`0x${prefix}`))!);
  expect((await example).findSalt(DEPLOYER, CODE, prefix)).toEqual({ salt, address: addressOf(salt) });
});

test('a prefix that can never match, and a short deployer, are refused', async () => {
  const { findSalt } = await example;
  expect(() => findSalt(DEPLOYER, CODE, 'g')).toThrow('the prefix must');
  expect(() => findSalt('0x12', CODE, 'a')).toThrow('the deployer must');
});
