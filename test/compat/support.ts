import fc from 'fast-check';
import { tagOf } from '../../src/core/bytes/errors';
import { law } from '../support/core/laws';
import { around, bytesWith, hex } from '../support/core/samples';

/** Bytes with no short period and with the top bit often set. */
export const pattern = (length: number) => Uint8Array.from({ length }, (_, i) => (i * 167 + 129) % 251);

/** Node's names for jssha's variants of fixed length. */
export const NODE_NAMES = {
  'SHA-1': 'sha1',
  'SHA-224': 'sha224',
  'SHA-256': 'sha256',
  'SHA-384': 'sha384',
  'SHA-512': 'sha512',
  'SHA3-224': 'sha3-224',
  'SHA3-256': 'sha3-256',
  'SHA3-384': 'sha3-384',
  'SHA3-512': 'sha3-512',
} as const;

// The engine words these, in terms of the original's minified variables. Only their class can be matched.
const ENGINE_MESSAGE = /^Cannot read prop|is not a function$/;

/** What a call did, in a form that compares types as well as values. */
export function outcome(call: () => unknown, self?: unknown) {
  let value: any;
  // Only the call is guarded: a fault in this helper would otherwise look like both sides throwing alike.
  try {
    value = call();
  } catch (error: any) {
    return { type: 'throw', name: error.name, message: error.message };
  }
  if (self !== undefined && value === self) return { type: 'this' };
  if (tagOf(value) === 'ArrayBuffer') return { type: 'ArrayBuffer', value: hex(new Uint8Array(value)) };
  if (tagOf(value) !== 'Uint8Array') return { type: typeof value, value };
  return { type: Buffer.isBuffer(value) ? 'Buffer' : 'Uint8Array', value: hex(value) };
}

/** Expects our outcome to be the original's. */
export function expectSame(ours: ReturnType<typeof outcome>, theirs: ReturnType<typeof outcome>) {
  if (ENGINE_MESSAGE.test(theirs.message)) expect([ours.type, ours.name]).toEqual(['throw', theirs.name]);
  else expect(ours).toEqual(theirs);
}

/** An outcome without the words of its error, which differ between an original's versions. */
export const unworded = (result: ReturnType<typeof outcome>) =>
  result.type === 'throw' ? { type: 'throw' } : result;

/** UTF-16 units of every size in UTF-8, lone surrogates among them. */
export const anyText = fc
  .array(fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff })), {
    maxLength: 60,
    size: 'max',
  })
  .map((units) => String.fromCharCode(...units));

/** Bytes that mostly end at or beside the edge of some algorithm's block, and sometimes fill several. */
export const edgyBytes = bytesWith(
  fc.oneof(fc.nat(20), fc.nat(700), fc.constantFrom(...around(72, 104, 136, 144, 168, 272, 336))),
);

/** One of some arbitraries, each as often as its number says. */
export const weighted = <T>(...pairs: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Declares the law that `run` gives the same on a replacement as on its original. */
export function agree<T>(
  name: string,
  samples: fc.Arbitrary<T>,
  run: (module: any, sample: T) => unknown,
  [ours, theirs]: readonly unknown[],
) {
  law(
    name,
    samples,
    (sample) => run(ours, sample),
    (sample) => run(theirs, sample),
  );
}
