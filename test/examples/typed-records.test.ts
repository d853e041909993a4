import fc from 'fast-check';
import { checkInjective, checkUnambiguous } from 'keccak-sponge/testing';
import { tuplehash256 } from 'noble-hashes-2/sha3-addons.js';
import type { Value } from '../../examples/typed-records';
import { bytesOf, hex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/typed-records'));

test("it prints noble's TupleHash of the items, whatever the order of the keys", () => {
  const hashWith = (type: string) => {
    const items = ['record', '\x01\x02', 'amount', type, '10', 'to', 'string', 'bob'].map(bytesOf);
    return hex(tuplehash256(items, { dkLen: 32, personalization: bytesOf('records v1') }));
  };
  expect(runExample('typed-records')).toEqual([
    `original  ${hashWith('bigint')}`,
    `reordered ${hashWith('bigint')}`,
    `retyped   ${hashWith('string')}`,
  ]);
});

test('different values have different hashes', async () => {
  const { hashValue } = await example;
  const words = fc.constantFrom('', '0', 'true', 'null', 'list', 'string');
  const leaves = [
    fc.constant(null),
    fc.boolean(),
    fc.bigInt(-9n, 9n),
    words,
    fc.uint8Array({ maxLength: 2 }),
  ];
  const { value } = fc.letrec<{ value: Value }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(...leaves),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(words, tie('value'), { maxKeys: 3 }),
    ),
  }));
  checkInjective(value, hashValue);
  checkUnambiguous(hashValue);
});

test('a date is refused, not hashed as an empty record', async () => {
  const { hashValue } = await example;
  expect(() => hashValue(new Date() as any)).toThrow('not a record');
});

test('a hole and an instance of a class are refused', async () => {
  const { hashValue } = await example;
  expect(() => hashValue(Object.assign([], { 1: 1n }))).toThrow('not a record');
  expect(() =>
    hashValue(
      new (class Account {
        id = 1n;
      })() as any,
    ),
  ).toThrow('not a record');
});
