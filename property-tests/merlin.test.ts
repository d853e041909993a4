import { ed25519 } from '@noble/curves/ed25519';
import { bytesToNumberLE } from '@noble/curves/utils';
import { __tests } from '@scure/sr25519';
import fc from 'fast-check';
import * as reference from '../src/reference';
import * as merlin from '../src/strobe/merlin';
import { checkSeparated, checkUnambiguous } from '../src/testing';
import { onEveryBackend } from '../test/support/backends';
import { bytesOf, bytesWith, inputsAt, lengthsAt, noise } from '../test/support/core/samples';

const ED25519_ORDER = ed25519.CURVE.n;
const labels = fc.oneof(fc.string({ maxLength: 12 }), inputsAt(166));
const lengths = lengthsAt(166);
const entropies = fc.nat().map((seed) => noise(32, seed));
const rounds = fc.array(fc.record({ said: labels, data: inputsAt(166), asked: labels, length: lengths }), {
  maxLength: 5,
});
const witnesses = fc.array(fc.tuple(labels, inputsAt(166)), { maxLength: 3 });

function script(api: any, label: unknown, x: number | bigint, secrets: unknown, draws: number[]) {
  const t = api.appendU64(api.start(label), label, x);
  let g = api.rng(t, secrets);
  return [...draws.map((length) => ([g] = api.random(g, length))[1]), api.challenge(t, label, 16)[1]];
}

const integers = fc.oneof(fc.maxSafeNat(), fc.bigInt(0n, 2n ** 64n - 1n));
const MODELLED = fc
  .sample(
    fc.tuple(
      labels,
      integers,
      fc.record({ witnesses, entropy: entropies }),
      fc.array(lengths, { maxLength: 3 }),
    ),
    20,
  )
  .map((args) => [args, script(reference.merlin, ...args)] as const);

onEveryBackend(() => {
  test("each challenge equals @scure/sr25519's, whatever forks are made", () => {
    fc.assert(
      fc.property(labels, rounds, (protocol, all) => {
        const theirs = new __tests.Merlin(bytesOf(protocol));
        let t = merlin.start(protocol);
        for (const { said, data, asked, length } of all) {
          theirs.appendMessage(bytesOf(said), bytesOf(data));
          t = merlin.append(t, said, data);
          merlin.challenge(merlin.append(t, 'a fork', data), asked, length);
          merlin.rng(t, { witnesses: [[said, data]], entropy: noise(32) });
          const [next, ours] = merlin.challenge(t, asked, length);
          expect(ours).toEqual(theirs.challengeBytes(bytesOf(asked), length));
          t = next;
        }
      }),
      { numRuns: 50 },
    );
  });

  test("a generator's first draw equals @scure/sr25519's", () => {
    const seeds = fc.array(bytesWith(lengths), { maxLength: 3 });
    fc.assert(
      fc.property(
        fc.string(),
        labels,
        seeds,
        entropies,
        lengths,
        (protocol, label, secrets, entropy, length) => {
          const g = merlin.rng(merlin.start(protocol), {
            witnesses: secrets.map((secret) => [label, secret]),
            entropy,
          });
          const theirs = new __tests.SigningContext(protocol).witnessBytes(
            bytesOf(label),
            length,
            entropy,
            secrets,
          );
          expect(merlin.random(g, length)[1]).toEqual(theirs);
        },
      ),
      { numRuns: 30 },
    );
  });

  test("scalars equal @scure/sr25519's", () => {
    const law = fc.property(fc.string(), labels, entropies, entropies, (protocol, label, secret, entropy) => {
      const [theirs, t] = [new __tests.SigningContext(protocol), merlin.start(protocol)];
      const g = merlin.rng(t, { witnesses: [[label, secret]], entropy });
      expect(merlin.randomScalar(g, ED25519_ORDER)[1]).toBe(
        theirs.witnessScalar(bytesOf(label), entropy, [secret]),
      );
      const [next, c] = merlin.challengeScalar(t, label, ED25519_ORDER);
      expect(c).toBe(theirs.challengeScalar(bytesOf(label)));
      expect(merlin.challenge(next, 'next', 8)[1]).toEqual(theirs.challengeBytes(bytesOf('next'), 8));
    });
    fc.assert(law, { numRuns: 20 });
  });

  test.each<[bigint, number]>([
    [1n, 64],
    [2n ** 384n - 1n, 64],
    [2n ** 384n, 65],
    [2n ** 521n - 1n, 82],
  ])('a scalar below %s comes from %i bytes', (order, length) => {
    for (const api of [merlin, reference.merlin] as any[]) {
      const t = api.start('test');
      const g = () => api.rng(t, { witnesses: [], entropy: noise(32) });
      const reduced = ([next, bytes]: [unknown, Uint8Array]) => [next, bytesToNumberLE(bytes) % order];
      expect(api.challengeScalar(t, 'c', order)).toEqual(reduced(api.challenge(t, 'c', length)));
      expect(api.randomScalar(g(), order)).toEqual(reduced(api.random(g(), length)));
    }
  });

  test('integers and later draws equal those of the reference model', () => {
    for (const [args, expected] of MODELLED) expect(script(merlin, ...args)).toEqual(expected);
  });
});

test('the kit finds no flaw in a transcript', () => {
  const t = merlin.start('test');
  checkUnambiguous(([label, data]) => merlin.challenge(merlin.append(t, label, data), 'c', 32)[1], {
    arity: 2,
    numRuns: 5,
  });
  checkSeparated({
    short: (label) => merlin.challenge(t, label, 16)[1],
    long: (label) => merlin.challenge(t, label, 32)[1],
  });
});
