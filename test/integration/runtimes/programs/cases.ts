// The seeded cases of differential.ts. Each runtime makes the same ones, and compares what the library gives
// with what the reference model gave. The model runs once, outside, since it is too slow for an interpreter.
import type * as root from 'keccak-sponge';
import type * as reference from 'keccak-sponge/reference';

type Lib = typeof root;
type Input = string | Uint8Array;

/** Digests in hex, in the order of the cases. Those of texts are OpenSSL's, and the others the reference model's. */
export interface Expected {
  readonly texts: readonly string[];
  readonly histories: readonly string[];
}

/** A message in pieces, and all else that a caller may choose. */
export interface History {
  readonly algorithm: Algorithm;
  readonly key: Input;
  readonly length: number;
  readonly pieces: readonly Input[];
  /** For each piece, a number that picks the calls that take it. */
  readonly moves: readonly number[];
}

/** One algorithm, as a sponge of the library and as one call of the model. */
interface Algorithm {
  readonly start: (k: Lib, key: Input, length: number) => root.Absorbing;
  readonly model: (r: typeof reference, key: Input, message: Uint8Array, length: number) => Uint8Array;
  readonly fixedLength?: number;
}

const SEED = 202;
const CHARACTERS = ['a', 'é', 'ж', '€', '😀'];
const LONGEST_TEXT = 300;
const HISTORIES_OF_EACH = 8;

const ALGORITHMS: readonly Algorithm[] = [
  { start: (k) => k.sha3_256.sponge(), model: (r, _, m) => r.sha3_256(m), fixedLength: 32 },
  { start: (k) => k.keccak512.sponge(), model: (r, _, m) => r.keccak512(m), fixedLength: 64 },
  {
    start: (k, key) => k.hmac.sponge(k.sha3_384, key),
    model: (r, key, m) => r.hmac(r.sha3_384, key, m),
    fixedLength: 48,
  },
  { start: (k) => k.shake128.sponge(), model: (r, _, m, n) => r.shake128(m, n) },
  {
    start: (k) => k.turboshake256.sponge({ domain: 7 }),
    model: (r, _, m, n) => r.turboshake256(m, n, { domain: 7 }),
  },
  { start: (k, key, n) => k.kmac128.sponge(key, n), model: (r, key, m, n) => r.kmac128(key, m, n) },
  {
    start: (k, customization) => k.cshake256.sponge({ customization }),
    model: (r, customization, m, n) => r.cshake256(m, n, { customization }),
  },
  {
    start: (k, _, n) => k.parallelhash128.sponge(n, { blockSize: 100 }),
    model: (r, _, m, n) => r.parallelhash128(m, n, { blockSize: 100 }),
  },
  {
    start: (k, customization) => k.kt128.sponge({ customization }),
    model: (r, customization, m, n) => r.kt128(m, n, { customization }),
  },
];

/** Returns a function that draws an integer below its argument. */
function drawing(): (below: number) => number {
  let x = SEED;
  return (below) => Math.floor(((x = (Math.imul(x, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

/** UTF-8, by a way that the library does not use. */
export function bytesOf(input: Input): Uint8Array {
  if (typeof input !== 'string') return input;
  const units = encodeURIComponent(input).match(/%..|./g) ?? [];
  return Uint8Array.from(units, (unit) =>
    unit.length === 1 ? unit.charCodeAt(0) : parseInt(unit.slice(1), 16),
  );
}

/** Each length up to 300 characters, ending in a character of each size. Half are ASCII before that. */
export function texts(): string[] {
  const draw = drawing();
  const filler = (): string => (draw(2) === 0 ? 'a' : CHARACTERS[draw(CHARACTERS.length)]);
  const ofLength = (length: number): string[] => CHARACTERS.map((last) => filler().repeat(length - 1) + last);
  return ['', ...Array.from({ length: LONGEST_TEXT }, (_, index) => ofLength(index + 1)).flat()];
}

/** Some histories of each algorithm. The first of each is long enough for KT to have leaves. */
export function histories(): History[] {
  const draw = drawing();
  const input = (most: number): Input =>
    draw(2) === 0
      ? Uint8Array.from({ length: draw(most) }, () => draw(256))
      : Array.from({ length: draw(most / 2) }, () => CHARACTERS[draw(CHARACTERS.length)]).join('');
  return ALGORITHMS.flatMap((algorithm) =>
    Array.from({ length: HISTORIES_OF_EACH }, (_, index) => {
      const pieces = Array.from({ length: 1 + draw(5) }, () => input(400));
      if (index === 0) pieces.push(Uint8Array.from({ length: 25_000 }, () => draw(256)));
      const length = algorithm.fixedLength ?? 1 + draw(400);
      return { algorithm, key: input(200), length, pieces, moves: pieces.map(() => draw(60)) };
    }),
  );
}
