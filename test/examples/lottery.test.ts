import { encode } from 'cborg';
import { cshake128 } from 'noble-hashes-2/sha3-addons.js';
import * as reference from '../../src/reference';
import { bytesOf, hex } from '../support/core/samples';
import { runExample } from './run-example';

test('it prints what an auditor computes with other libraries', () => {
  const hash = (purpose: string, data: Uint8Array) =>
    cshake128(data, { dkLen: 32, personalization: bytesOf(`lottery v1: ${purpose}`) });
  const holders = ['alice', 'bob', 'carol', 'dave', 'erin'];
  const commitment = hash(
    'tickets',
    reference.encodeValue(holders.map((holder, i) => ({ holder, paid: 10, at: new Date(1000 * i) }))),
  );
  const bytes = [...hash('draw', encode({ commitment, seed: 'beacon round 1' }))];

  // The first draw is below 5, from three bits, and the second is below 4, from two.
  const at = bytes.findIndex((byte) => byte % 8 < 5);
  const [first, second] = [bytes[at] % 8, 1 + (bytes[at + 1] % 4)];
  const winners = [holders[first], holders[second === first ? 0 : second]];
  expect(runExample('lottery')).toEqual([`commitment ${hex(commitment)}`, `winners ${winners.join(' ')}`]);
});
