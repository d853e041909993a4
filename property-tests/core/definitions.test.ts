// Each definition equals the same steps taken through the public functions, from `keccakSponge` up.
import fc from 'fast-check';
import { catalogue } from '../../src/core/algorithms/catalogue';
import * as lib from '../../src/index';
import { algorithmNamed, type Choices, choicesAt } from '../../test/support/core/algorithms';
import { equalOnEveryBackend, forAll } from '../../test/support/core/laws';
import { bytesAt, bytesWith, chunksOf, joined, NONE } from '../../test/support/core/samples';

const { absorb, bytepad, concat, digest, encodeString, keccakSponge, leftEncode, rightEncode } = lib;

type Steps = (n: number, choices: Choices, parts: Uint8Array[]) => Uint8Array;

const rateAt = (n: number) => 200 - n / 4;
const after = (s: lib.Absorbing, parts: Uint8Array[], length: number) =>
  digest(
    parts.reduce((t, part) => absorb(t, part), s),
    length,
  );
const keccak = (n: number, suffix: number, rounds = 24) => keccakSponge({ rate: rateAt(n), suffix, rounds });

function cshake(n: number, N: lib.Input, S: Uint8Array) {
  if (concat(N, S).length === 0) return keccak(n, 0x1f);
  return absorb(keccak(n, 0x04), bytepad(concat(encodeString(N), encodeString(S)), rateAt(n)));
}

const hmac =
  (suffix: number): Steps =>
  (d, { key }, parts) => {
    const H = (...some: Uint8Array[]) => after(keccak(d, suffix), some, d / 8);
    const K0 = new Uint8Array(rateAt(d));
    K0.set(key.length > K0.length ? H(key) : key);
    return H(
      K0.map((byte) => byte ^ 0x5c),
      H(
        K0.map((byte) => byte ^ 0x36),
        ...parts,
      ),
    );
  };

/** A function of SP 800-185 and its XOF, from what it gives cSHAKE before right_encode(L). */
function derived(N: string, input: (...args: Parameters<Steps>) => Uint8Array[]) {
  const steps =
    (isXof: boolean): Steps =>
    (n, c, parts) => {
      const start = lib.withTrailer(cshake(n, N, c.customization), rightEncode(isXof ? 0 : 8 * c.length));
      return after(start, input(n, c, parts), c.length);
    };
  return { [N.toLowerCase()]: steps(false), [`${N.toLowerCase()}xof`]: steps(true) };
}

const lengthEncode = (x: number) => (x === 0 ? Uint8Array.of(0) : rightEncode(x));

const STEPS: Record<string, Steps> = {
  'sha3-': (d, _, parts) => after(keccak(d, 0x06), parts, d / 8),
  'keccak-': (d, _, parts) => after(keccak(d, 0x01), parts, d / 8),
  'hmac-sha3-': hmac(0x06),
  'hmac-keccak-': hmac(0x01),
  shake: (n, c, parts) => after(keccak(n, 0x1f), parts, c.length),
  rawshake: (n, c, parts) => after(keccak(n, 0x07), parts, c.length),
  cshake: (n, c, parts) => after(cshake(n, c.functionName, c.customization), parts, c.length),
  turboshake: (n, c, parts) => after(keccak(n, c.domain, 12), parts, c.length),
  ...derived('KMAC', (n, { key }, parts) => [bytepad(encodeString(key), rateAt(n)), ...parts]),
  ...derived('TupleHash', (_n, _c, parts) => parts.map((part) => encodeString(part))),
  ...derived('ParallelHash', (n, { blockSize }, parts) => {
    const z = chunksOf(joined(parts), blockSize).map((block) => after(cshake(n, '', NONE), [block], n / 4));
    return [leftEncode(blockSize), ...z, rightEncode(z.length)];
  }),
  kt(n, { customization, length }, parts) {
    const [first, ...rest] = chunksOf(
      joined([...parts, customization, lengthEncode(customization.length)]),
      8192,
    );
    if (rest.length === 0) return after(keccak(n, 0x07, 12), [first], length);
    const CV = rest.map((chunk) => after(keccak(n, 0x0b, 12), [chunk], n / 4));
    const node = [first, Uint8Array.of(3, 0, 0, 0, 0, 0, 0, 0), ...CV, lengthEncode(CV.length)];
    return after(keccak(n, 0x06, 12), [...node, Uint8Array.of(0xff, 0xff)], length);
  },
};

// Past the end of KT's first chunk, and of what one operation of the kernel holds.
const longer = bytesWith(
  fc.tuple(fc.constantFrom(8192, 32_768), fc.nat(400)).map(([edge, less]) => edge + 9 - less),
);

test.each(catalogue().map(({ name }) => name))('%s, in one call and as a sponge', (name) => {
  const [, family, n] = /^(.*?)(\d{3})$/.exec(name)!;
  const { rate, inputUnit, oneCall, sponge } = algorithmNamed(name);
  const take = inputUnit === 'items' ? lib.absorbItem : absorb;
  const messages = fc.array(fc.oneof({ weight: 6, arbitrary: bytesAt(rate) }, longer), { maxLength: 3 });
  const check = ([choices, parts]: [Choices, Uint8Array[]]) => {
    const expected = STEPS[family](+n, choices, parts);
    const absorbed = () => parts.reduce((s, part) => take(s, part), sponge(choices));
    equalOnEveryBackend(
      () => [oneCall(choices, parts), digest(absorbed(), expected.length)],
      [expected, expected],
    );
  };
  forAll(fc.tuple(choicesAt(rate), messages), check, 0.25);
});
