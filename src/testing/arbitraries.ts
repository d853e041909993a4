import * as fc from 'fast-check';
import { checkChoice, checkInteger } from '../core/bytes/numbers';
import { readOptions, refuseExtraOptions } from '../core/bytes/options';
import type { Bytes, KeccakState } from '../index';
import type { Value } from '../structured/value';
import { structureOf } from './structure';

/** Which messages to draw. */
export interface MessageOptions {
  /** The block size in bytes, at whose multiples the lengths gather. By default, each rate of FIPS 202. */
  readonly rate?: number | undefined;
  /** The most bytes in a message. By default, a little over three blocks. */
  readonly maxLength?: number | undefined;
}

/** Checked {@link MessageOptions}. */
export interface Lengths {
  readonly rates: readonly number[];
  readonly maxLength: number;
}

const STANDARD_RATES = [72, 104, 136, 144, 168];
const WIDTHS = [25, 50, 100, 200, 400, 800, 1600];

/** fast-check keeps several objects for each byte that it draws, so longer messages would exhaust the memory. */
export const MAX_MESSAGE = 2 ** 20;

/** Checks the values of {@link MessageOptions} and fills in the defaults. */
export function lengthsOf(
  caller: string,
  { rate, maxLength }: Record<keyof MessageOptions, unknown>,
): Lengths {
  const rates = rate === undefined ? STANDARD_RATES : [checkInteger(caller, 'rate', rate, 1, MAX_MESSAGE)];
  if (maxLength === undefined) return { rates, maxLength: Math.min(3 * Math.max(...rates) + 2, MAX_MESSAGE) };
  return { rates, maxLength: checkInteger(caller, 'maxLength', maxLength, 0, MAX_MESSAGE) };
}

/**
 * Offsets from 0 to `maxLength`, two in three of them at `maxLength` or within two bytes of a block's edge.
 */
function offsets({ rates, maxLength }: Lengths): fc.Arbitrary<number> {
  const edges = rates.map((rate) =>
    fc
      .tuple(fc.nat(Math.ceil(maxLength / rate)), fc.integer({ min: -2, max: 2 }))
      .map(([blocks, step]) => Math.max(0, Math.min(blocks * rate + step, maxLength))),
  );
  return fc.oneof({ weight: 1, arbitrary: fc.nat(maxLength) }, { weight: 2, arbitrary: fc.oneof(...edges) });
}

/** {@link messages}, for options that are already checked. */
export function messagesOf(lengths: Lengths): fc.Arbitrary<Bytes> {
  return offsets(lengths).chain((length) => fc.uint8Array({ minLength: length, maxLength: length }));
}

/**
 * Random bytes, whose length is most often at or beside a block's edge, where padding goes wrong.
 *
 * @example
 * fc.assert(fc.property(messages({ rate: 136 }), (data) => myHash(data).length === 32));
 */
export function messages(options?: MessageOptions): fc.Arbitrary<Bytes> {
  refuseExtraOptions('messages', arguments, 1);
  return messagesOf(lengthsOf('messages', readOptions('messages', options, ['rate', 'maxLength'])));
}

/**
 * One of {@link messages}, cut into one or more pieces. The cuts gather at block edges, and pieces may be
 * empty.
 *
 * @example
 * fc.property(chunked(), (pieces) => equalBytes(digest(pieces.reduce(absorb, s)), myHash(concat(...pieces))));
 */
export function chunked(options?: MessageOptions): fc.Arbitrary<Bytes[]> {
  refuseExtraOptions('chunked', arguments, 1);
  const lengths = lengthsOf('chunked', readOptions('chunked', options, ['rate', 'maxLength']));
  const cuts = fc.array(offsets(lengths), { maxLength: 8 });
  return fc.tuple(messagesOf(lengths), cuts).map(([message, drawn]) => {
    const starts = [0, ...drawn.map((cut) => cut % (message.length + 1)).sort((a, b) => a - b)];
    return starts.map((start, i) => message.slice(start, starts[i + 1]));
  });
}

/**
 * States of Keccak-p at `width` bits, by default 1600.
 *
 * @example
 * fc.property(keccakStates(), (state) => keccakP(state, 0).every((lane, i) => lane === state[i]));
 */
export function keccakStates(width = 1600): fc.Arbitrary<KeccakState> {
  refuseExtraOptions('keccakStates', arguments, 1);
  const laneBits = BigInt(checkChoice('keccakStates', 'width', width, WIDTHS) / 25);
  return fc
    .array(fc.bigInt(0n, (1n << laneBits) - 1n), { minLength: 25, maxLength: 25 })
    .map((lanes) => Object.freeze(lanes) as KeccakState);
}

/**
 * Nested values of every kind that `keccak-sponge/structured` encodes, often at the edge of a size in CBOR. The same data always
 * comes in one form, such as `10` and never `10n`, so `checkInjective` can take these.
 *
 * @example
 * checkInjective(values(), (value) => digest(absorbValue(s, value), 32));
 */
export function values(): fc.Arbitrary<Value> {
  refuseExtraOptions('values', arguments, 0);
  const few = { maxLength: 4 };
  const points = [fc.nat(0x7f), fc.nat(0xd7ff), fc.integer({ min: 0xe000, max: 0x10ffff })];
  const texts = fc.oneof(
    fc.string(),
    fc.array(fc.oneof(...points)).map((all) => String.fromCodePoint(...all)),
  );
  const edges = fc.constantFrom(0n, 24n, ...[8n, 16n, 32n, 53n, 64n].map((bits) => 2n ** bits));
  const nearEdges = fc
    .tuple(edges, fc.bigInt(-2n, 1n), fc.boolean())
    .map(([x, step, isNegative]) => (isNegative ? -x : x) + step);
  const integers = fc
    .oneof(nearEdges, fc.bigInt())
    .map((x) => (Number.isSafeInteger(Number(x)) ? Number(x) : x));
  const halfFloats = fc.tuple(fc.integer({ min: -2048, max: 2048 }), fc.nat(25)).map(([m, e]) => m / 2 ** e);
  const leaves = fc.oneof(
    fc.constantFrom(null, false, true),
    integers,
    // Adding zero turns −0 into 0.
    fc.oneof(halfFloats, fc.float(), fc.double()).map((x) => x + 0),
    texts,
    fc.uint8Array(),
    fc.integer({ min: -8.64e15, max: 8.64e15 }).map((time) => new Date(time)),
  );
  const entries = <Key>(
    keys: fc.Arbitrary<Key>,
    members: fc.Arbitrary<Value>,
  ): fc.Arbitrary<[Key, Value][]> =>
    fc.uniqueArray(fc.tuple(keys, members), { ...few, selector: ([key]) => structureOf(key) });
  const around = (inner: fc.Arbitrary<Value>): fc.Arbitrary<Value> =>
    fc.oneof(
      { weight: 3, arbitrary: leaves },
      fc.array(inner, few),
      entries(texts, inner).map((pairs) => Object.fromEntries(pairs)),
      entries(inner, inner).map((pairs) =>
        pairs.every(([key]) => typeof key === 'string') ? Object.fromEntries(pairs) : new Map(pairs),
      ),
      fc.uniqueArray(inner, { ...few, selector: structureOf }).map((members) => new Set(members)),
    );
  return around(around(around(leaves)));
}
