import fc from 'fast-check';
import type { Eq } from 'fp-ts/lib/Eq.js';
import { pipe } from 'fp-ts/lib/function.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import * as S from 'fp-ts/lib/State.js';
import * as core from '../src';
import * as fp from '../src/fp';
import { keccakStates, messages } from '../src/testing';
import { onEveryBackend } from '../test/support/backends';

const data = messages({ rate: 136, maxLength: 140 });
const lengths = fc.nat(200);
const start = core.shake256.sponge();

// Few choices, so that equal values come up often enough for the laws of Eq to bite.
const fewBytes = fc.uint8Array({ max: 1, maxLength: 2 });
const fewStates = fc.tuple(fc.nat(1), fc.constantFrom(0, 24)).map(([bit, at]) => {
  return core.keccakP(
    core.zeroState.map((_, i) => BigInt(i === at ? bit : 0)),
    0,
  );
});
const fewSponges = fc
  .tuple(fc.constantFrom(core.shake128, core.sha3_256), fc.constantFrom('a', 'b'), fc.boolean())
  .map(([hash, text, padded]): core.Sponge => {
    const s = core.absorb(hash.sponge(), text);
    return padded ? core.pad(s) : s;
  });

const steps = fc.oneof(
  data.map(fp.absorb),
  data.map(fp.absorbItem),
  data.map(fp.withTrailer),
  fc.nat(8).map((bits) => fp.absorbBits('\x55', bits)),
);

/** `plain` shows a value in a form that is equal just where the values are, without the instance's help. */
function eqLaws<A>({ equals }: Eq<A>, values: fc.Arbitrary<A>, plain: (a: A) => unknown) {
  const law = fc.property(values, values, values, (a, b, c) => {
    expect(equals(a, a)).toBe(true);
    expect(equals(a, b)).toBe(equals(b, a));
    if (equals(a, b)) expect(equals(a, c)).toBe(equals(b, c));
    expect(equals(a, b)).toBe(plain(a) === plain(b));
  });
  fc.assert(law);
}

function monoidLaws<A>({ concat, empty }: Monoid<A>, values: fc.Arbitrary<A>, plain: (a: A) => string) {
  const law = fc.property(values, values, values, (a, b, c) => {
    expect(plain(concat(concat(a, b), c))).toBe(plain(concat(a, concat(b, c))));
    expect([concat(empty, a), concat(a, empty)].map(plain)).toEqual([plain(a), plain(a)]);
  });
  fc.assert(law);
}

const saved = (s: core.Sponge | core.Duplex) => core.toHex(core.exportState(s));
const effect = (step: fp.Step) => core.toHex(core.digest(step(start), 32));

test('BytesEq is lawful', () => eqLaws(fp.BytesEq, fewBytes, String));
test('KeccakStateEq is lawful', () => {
  eqLaws(fp.KeccakStateEq, fewStates, String);
  eqLaws(fp.KeccakStateEq, keccakStates(), String);
});
test('BytesMonoid is lawful', () => monoidLaws(fp.BytesMonoid, fewBytes, String));

onEveryBackend(() => {
  test('SpongeEq is lawful', () => eqLaws(fp.SpongeEq, fewSponges, saved));
  test('StepMonoid is lawful', () => monoidLaws(fp.StepMonoid, steps, effect));

  test('StepMonoid runs left to right', () => {
    fc.assert(
      fc.property(steps, steps, (f, g) => effect(fp.StepMonoid.concat(f, g)) === effect((s) => g(f(s)))),
    );
  });

  test('absorb carries BytesMonoid into StepMonoid', () => {
    const law = fc.property(data, data, (a, b) => {
      const joined = fp.StepMonoid.concat(fp.absorb(a), fp.absorb(b));
      return fp.SpongeEq.equals(joined(start), fp.absorb(fp.BytesMonoid.concat(a, b))(start));
    });
    fc.assert(law);
  });

  test('each step is its direct form, on the data as it was when the step was made', () => {
    const law = fc.property(data, fc.nat(), (bytes, n) => {
      const bits = n % (8 * bytes.length + 1);
      const lent = Buffer.from(bytes);
      const made = [fp.absorb(lent), fp.absorbItem(lent), fp.withTrailer(lent), fp.absorbBits(lent, bits)];
      lent.fill(0xa5);
      const direct = [core.absorb, core.absorbItem, core.withTrailer].map((f) => f(start, bytes));
      expect(made.map((step) => saved(step(start)))).toEqual(
        [...direct, core.absorbBits(start, bytes, bits)].map(saved),
      );
    });
    fc.assert(law);
  });

  test('so are verify and duplexing', () => {
    const law = fc.property(fc.uint8Array({ maxLength: 135 }), fc.nat(136), (bytes, length) => {
      const [tag, lent, d] = [core.sha3_256(bytes), bytes.slice(), core.duplex({ rate: 136 })];
      const [verify, call] = [fp.verify(tag), fp.duplexing(lent, length)];
      [tag, lent].forEach((buffer) => buffer.fill(0xa5));
      expect(verify(core.absorb(core.sha3_256.sponge(), bytes))).toBe(true);
      const [[output, next], [directNext, directOutput]] = [call(d), core.duplexing(d, bytes, length)];
      expect([output, saved(next)]).toEqual([directOutput, saved(directNext)]);
    });
    fc.assert(law);
  });

  test('squeezes in sequence are one squeeze', () => {
    const law = fc.property(data, fc.array(lengths, { maxLength: 4 }), (bytes, cuts) => {
      const [parts, rest] = pipe(
        start,
        fp.absorb(bytes),
        fp.pad,
        S.traverseArray((n: number) => fp.squeeze(n))(cuts),
      );
      const total = cuts.reduce((a, b) => a + b, 0);
      expect([core.concat(...parts), rest.position]).toEqual([core.shake256(bytes, total), total]);
    });
    fc.assert(law);
  });
});
