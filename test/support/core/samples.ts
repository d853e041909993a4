// Bytes and text for tests. None of it comes from the code under test.
import fc from 'fast-check';

export const NONE = new Uint8Array(0);

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

export const unhex = (digits: string) => new Uint8Array(Buffer.from(digits, 'hex'));

export const bytesOf = (data: string | Uint8Array) =>
  new Uint8Array(typeof data === 'string' ? Buffer.from(data) : data);

export const joined = (parts: readonly (string | Uint8Array)[]) => bytesOf(Buffer.concat(parts.map(bytesOf)));

export const range = (length: number) => Array.from({ length }, (_, index) => index);

/** `edge - 1`, `edge` and `edge + 1`, for each edge. */
export const around = (...edges: number[]) => edges.flatMap((edge) => [edge - 1, edge, edge + 1]);

/** Bytes with no short period, so that a block in the wrong place shows. */
export function noise(length: number, seed = 0) {
  const bytes = new Uint8Array(length);
  for (let i = 0, x = seed; i < length; i++) bytes[i] = (x = (x * 1664525 + 1013904223) >>> 0) >>> 24;
  return bytes;
}

/** Cuts `bytes` into pieces of `size`. */
export const chunksOf = (bytes: Uint8Array, size: number) =>
  range(Math.ceil(bytes.length / size)).map((i) => bytes.slice(i * size, (i + 1) * size));

/** Lengths of up to `blocks` blocks, mostly at or just beside the end of one. */
export const lengthsAt = (rate: number, blocks = 2) =>
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.nat(blocks), fc.integer({ min: -2, max: 1 }))
        .map(([count, beside]) => Math.max(0, count * rate + beside)),
    },
    { weight: 1, arbitrary: fc.nat(blocks * rate) },
  );

export const bytesWith = (lengths: fc.Arbitrary<number>) =>
  fc.tuple(lengths, fc.nat()).map(([length, seed]) => noise(length, seed));

export const bytesAt = (rate: number, blocks?: number) => bytesWith(lengthsAt(rate, blocks));

/** The first and last character of each length in UTF-8, and those beside the surrogates. */
export const EDGE_CHARACTERS = [...'\0\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}'];

export const texts = fc.string({ unit: fc.constantFrom(...EDGE_CHARACTERS, ...'aé€😀'), maxLength: 60 });

export const inputsAt = (rate: number) =>
  fc.oneof({ weight: 3, arbitrary: bytesAt(rate) }, { weight: 1, arbitrary: texts });

export const WIDTHS = [25, 50, 100, 200, 400, 800, 1600];

export const statesOf = (width: number) =>
  fc.nat().map((seed) => {
    const view = new DataView(noise(200, seed).buffer);
    return range(25).map((i) => BigInt.asUintN(width / 25, view.getBigUint64(8 * i)));
  });
