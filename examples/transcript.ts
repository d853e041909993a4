// A Schnorr proof on a Merlin transcript, in fp-ts's State monad. State hands each step the transcript that the one
// before gave, so no step can use an old one by mistake. The prover and the verifier share their steps.
import { ed25519, RistrettoPoint as Point } from '@noble/curves/ed25519';
import { numberToBytesLE } from '@noble/curves/utils';
import { pipe } from 'fp-ts/lib/function.js';
import * as S from 'fp-ts/lib/State.js';
import { append, challengeScalar, randomScalar, rng, start, type Transcript } from 'keccak-sponge/fp/merlin';

type Step<A> = S.State<Transcript, A>;

/** That the prover knows the x in X = x·G. */
export interface Proof {
  readonly commitment: Uint8Array;
  readonly response: bigint;
}

const ORDER = ed25519.CURVE.n;

const challengeTo = (commitment: Uint8Array): Step<bigint> =>
  pipe(append('commitment', commitment), S.apSecond(challengeScalar('challenge', ORDER)));

/** The public key of `x`. */
export const publicKeyOf = (x: bigint): Uint8Array => Point.BASE.multiply(x).toBytes();

/** The prover's side. Its nonce comes from a secret fork, so the transcript stays as the verifier has it. */
export const prove = (x: bigint): Step<Proof> =>
  pipe(
    append('public key', publicKeyOf(x)),
    S.flatMap(() =>
      rng({
        witnesses: [['x', numberToBytesLE(x, 32)]],
        entropy: crypto.getRandomValues(new Uint8Array(32)),
      }),
    ),
    S.flatMap((generator) => {
      const [r] = randomScalar(ORDER)(generator);
      const commitment = publicKeyOf(r);
      return pipe(
        challengeTo(commitment),
        S.map((c) => ({ commitment, response: (r + c * x) % ORDER })),
      );
    }),
  );

/** The verifier's side. A proof comes from outside, so a malformed one is `false`, not an error. */
export const verify =
  (X: Uint8Array, proof: Proof): Step<boolean> =>
  (t) => {
    try {
      const [R, left] = [Point.fromHex(proof.commitment), Point.BASE.multiply(proof.response)];
      const [c, next] = pipe(append('public key', X), S.apSecond(challengeTo(proof.commitment)))(t);
      return [left.equals(R.add(Point.fromHex(X).multiply(c))), next];
    } catch {
      return [false, t];
    }
  };

const secret = 1234567n;
const transcriptFor = (verifier: string): Transcript =>
  pipe(append('verifier', verifier), S.execute(start('schnorr example v1')));
const [forAlice, forBob] = [transcriptFor('alice'), transcriptFor('bob')];

// A transcript is a value, so both sides can start from the same one.
const proof = pipe(prove(secret), S.evaluate(forAlice));
const check = verify(publicKeyOf(secret), proof);
console.log('Alice accepts:', pipe(check, S.evaluate(forAlice)));
console.log('Bob accepts:', pipe(check, S.evaluate(forBob)));
