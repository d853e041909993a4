import { tagOf } from '../../src/errors/sponge-error';
import { hex } from '../support/core/samples';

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
