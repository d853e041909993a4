import { ed25519, RistrettoPoint as Point } from '@noble/curves/ed25519';
import { bytesToNumberLE } from '@noble/curves/utils';
import { __tests } from '@scure/sr25519';
import * as merlin from 'keccak-sponge/merlin';
import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/transcript'));
const t = merlin.start('test');

test('a proof holds for its own transcript alone', () => {
  expect(runExample('transcript')).toEqual(['Alice accepts: true', 'Bob accepts: false']);
});

test("a proof answers the challenge that @scure/sr25519's Merlin draws", async () => {
  const { prove, publicKeyOf } = await example;
  const [{ commitment, response }] = prove(7n)(t);
  const theirs = new __tests.Merlin('test');
  theirs.appendMessage('public key', publicKeyOf(7n));
  theirs.appendMessage('commitment', commitment);
  const c = bytesToNumberLE(theirs.challengeBytes('challenge', 64));
  const r = (((response - 7n * c) % ed25519.CURVE.n) + ed25519.CURVE.n) % ed25519.CURVE.n;
  expect(Point.BASE.multiply(r).toBytes()).toEqual(commitment);
});

test('both sides end on one transcript, no nonce repeats, and another key fails', async () => {
  const { prove, publicKeyOf, verify } = await example;
  const [proof, end] = prove(7n)(t);
  expect(verify(publicKeyOf(7n), proof)(t)).toEqual([true, end]);
  expect(prove(7n)(t)[0].commitment).not.toEqual(proof.commitment);
  expect(verify(publicKeyOf(8n), proof)(t)[0]).toBe(false);
});

test('a malformed proof is false', async () => {
  const { prove, publicKeyOf, verify } = await example;
  const [proof] = prove(7n)(t);
  const malformed: any[] = [
    null,
    ...[new Uint8Array(31), new Uint8Array(32).fill(255), undefined].map((commitment) => ({
      ...proof,
      commitment,
    })),
    ...[-1n, proof.response + ed25519.CURVE.n, 1].map((response) => ({ ...proof, response })),
  ];
  expect(malformed.map((bad) => verify(publicKeyOf(7n), bad)(t)[0])).toEqual(malformed.map(() => false));
});

test('one prover that runs twice draws fresh nonces', async () => {
  const prover = (await example).prove(7n);
  expect(prover(t)[0].commitment).not.toEqual(prover(t)[0].commitment);
});
