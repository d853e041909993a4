// The corpus is constructions with a planted flaw, each beside its mended twin. A model wrote them.
import { concat, encodeString, type Input, sha3_256 } from '../../../src';
import { checkAgreement, checkSeparated, checkUnambiguous } from '../../../src/testing';

export type Framing = (fields: Uint8Array[]) => Uint8Array | string;
export type OfMessage = (data: Uint8Array) => Uint8Array;

/** A check that waits for its options. */
export type Check = (options?: { seed?: number; numRuns?: number }) => void;

export interface Entry {
  flawed: Check;
  mended: Check;
  /** For a flaw that the kit misses: two outputs, which must be equal to show that the flaw is real. */
  missed?: () => [unknown, unknown];
}

export const H = (...parts: Input[]) => sha3_256(concat(...parts));
export const items = (fields: Input[]) => H(...fields.map((field) => encodeString(field)));

export const unambiguous = (flawed: Framing, mended: Framing, arity?: number): Entry => ({
  flawed: (options) => checkUnambiguous(flawed, { arity, ...options }),
  mended: (options) => checkUnambiguous(mended, { arity, ...options }),
});

export const separated = (flawed: Record<string, OfMessage>, mended: Record<string, OfMessage>): Entry => ({
  flawed: (options) => checkSeparated(flawed, options),
  mended: (options) => checkSeparated(mended, options),
});

export const agreeing = (right: OfMessage, flawed: OfMessage, mended: OfMessage): Entry => ({
  flawed: (options) => checkAgreement(right, flawed, options),
  mended: (options) => checkAgreement(right, mended, options),
});

export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
export const fromLatin1 = (text: string): Uint8Array => Buffer.from(text, 'latin1');

/** A binary tree whose odd node is carried up. */
export function merkle(leaf: OfMessage, node: (left: Uint8Array, right: Uint8Array) => Uint8Array): Framing {
  const root = (level: Uint8Array[]): Uint8Array => {
    if (level.length === 0) throw new Error('no leaves');
    if (level.length === 1) return level[0];
    const half = 2 ** Math.ceil(Math.log2(level.length) - 1);
    return node(root(level.slice(0, half)), root(level.slice(half)));
  };
  return (fields) => root(fields.map((field) => leaf(field)));
}
