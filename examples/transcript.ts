// A Schnorr proof on a Merlin transcript, in fp-ts's State monad. State hands each step the transcript that the one
// before gave, so no step can use an old one by mistake. The prover and the verifier share their steps.
import { ed25519, RistrettoPoint as Point } from '@noble/curves/ed25519';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils';
import { pipe } from 'fp-ts/lib/function.js';
import * as S from 'fp-ts/lib/State.js';
import type { Input } from 'keccak-sponge';
import * as merlin from 'keccak-sponge/merlin';

type Step<A> = S.State<merlin.Transcript, A>;

/** That the prover knows the x in X = x·G. */
export interface Proof {
  readonly commitment: Uint8Array;
  readonly response: bigint;
}

const ORDER = ed25519.CURVE.n;

// Twice the modulus's 32 bytes leave no bias.
const WIDE = 64;
const toScalar = (bytes: Uint8Array): bigint => bytesToNumberLE(bytes) % ORDER;

const append = (label: string, data: Input): Step<void> => S.modify((t) => merlin.append(t, label, data));

// fp-ts has the next state last, and the library has it first.
const challenge: Step<bigint> = (t) => {
  const [next, bytes] = merlin.challenge(t, 'challenge', WIDE);
  return [toScalar(bytes), next];
};

/** A secret nonce. It comes from a fork, so the transcript stays as the verifier has it. */
const nonce = (x: bigint): Step<bigint> =>
  S.gets((t) => {
    const entropy = crypto.getRandomValues(new Uint8Array(32));
    return toScalar(
      merlin.random(merlin.rng(t, { witnesses: [['x', numberToBytesLE(x, 32)]], entropy }), WIDE)[1],
    );
  });

const challengeTo = (commitment: Uint8Array): Step<bigint> =>
  pipe(append('commitment', commitment), S.apSecond(challenge));

/** The public key of `x`. */
export const publicKeyOf = (x: bigint): Uint8Array => Point.BASE.multiply(x).toBytes();

/** The prover's side. */
export const prove = (x: bigint): Step<Proof> =>
  pipe(
    append('public key', publicKeyOf(x)),
    S.apSecond(nonce(x)),
    S.flatMap((r) => {
      const commitment = publicKeyOf(r);
      return pipe(
        challengeTo(commitment),
        S.map((c) => ({ commitment, response: (r + c * x) % ORDER })),
      );
    }),
  );

/** The verifier's side. */
export const verify = (X: Uint8Array, { commitment, response }: Proof): Step<boolean> =>
  pipe(
    append('public key', X),
    S.apSecond(challengeTo(commitment)),
    S.map((c) =>
      Point.BASE.multiply(response).equals(Point.fromHex(commitment).add(Point.fromHex(X).multiply(c))),
    ),
  );

const secret = 1234567n;
const forAlice = merlin.append(merlin.start('schnorr example v1'), 'verifier', 'alice');
const forBob = merlin.append(merlin.start('schnorr example v1'), 'verifier', 'bob');

// A transcript is a value, so both sides can start from the same one.
const proof = pipe(prove(secret), S.evaluate(forAlice));
const check = verify(publicKeyOf(secret), proof);
console.log('Alice accepts:', pipe(check, S.evaluate(forAlice)));
console.log('Bob accepts:', pipe(check, S.evaluate(forBob)));
