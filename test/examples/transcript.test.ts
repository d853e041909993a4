import { checkSeparated, checkUnambiguous } from 'keccak-sponge/testing';
import { tuplehash256xof } from 'noble-hashes-2/sha3-addons.js';
import { bytesOf, hex } from '../support/core/samples';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/transcript'));

test("each fork prints noble's TupleHashXOF of its own history alone", () => {
  const drawn = (items: string[]) =>
    hex(tuplehash256xof(items.map(bytesOf), { dkLen: 16, personalization: bytesOf('two proofs v1') }));
  const request = ['challenge', 'c', '\x01\x10'];
  const expected = ['x', 'y'].map((secret) => {
    const said = [
      'message',
      'statement',
      'I know x and y',
      'message',
      'commitment',
      `commitment to ${secret}`,
    ];
    return `${secret} ${drawn([...said, ...request])} ${drawn([...said, ...request, ...request])}`;
  });
  expect(runExample('transcript')).toEqual(expected);
});

test('labels and messages cannot run together', async () => {
  const { append, challenge, transcript } = await example;
  const t = transcript('test');
  checkUnambiguous(([a, b, c, d]) => challenge(append(append(t, a, b), c, d), 'c', 32)[1], { arity: 4 });
});

test('a challenge depends on the protocol, its length and the challenges before it', async () => {
  const { challenge, transcript } = await example;
  const t = transcript('one');
  checkSeparated({
    first: (label) => challenge(t, label, 16)[1],
    longer: (label) => challenge(t, label, 32)[1],
    second: (label) => challenge(challenge(t, label, 16)[0], label, 16)[1],
    elsewhere: (label) => challenge(transcript('two'), label, 16)[1],
  });
});
