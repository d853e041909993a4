import { kt128 as nobleKt } from 'noble-hashes-2/sha3-addons.js';
import {
  absorb,
  absorbItem,
  concat,
  cshake128,
  digest,
  encodeString,
  equalBytes,
  type Input,
  kmac256,
  kt128,
  parallelhash128,
  rightEncode,
  shake128,
  turboshake128,
} from '../../../src';
import { checkAgreement } from '../../../src/testing';
import { chunksOf } from '../../support/core/samples';
import { agreeing, type Entry, H, type OfMessage, separated } from './entry';

/** A function for each label. */
const labelled = (f: (label: string) => OfMessage, ...labels: string[]) =>
  Object.fromEntries(labels.map((label, i) => [`f${i}`, f(label)]));
const twins = (
  flawed: (label: string) => OfMessage,
  mended: (label: string) => OfMessage,
  ...labels: string[]
) => separated(labelled(flawed, ...labels), labelled(mended, ...labels));
const framed = (label: string) => (data: Uint8Array) => H(encodeString(label), data);
const keyed = kmac256.sponge('key', 32);
const early = (take: typeof absorb) => (label: string) => {
  const s = take(keyed, label);
  return (data: Uint8Array) => digest(absorb(s, data));
};
const LONG = 'a label that fills more than one block '.repeat(4);

/** KT128 with no customization, from TurboSHAKE. `count` encodes the number of leaves. */
const ownKt = (count: (leaves: number) => Input) => (data: Uint8Array) => {
  const [first, ...leaves] = chunksOf(concat(data, '\0'), 8192);
  if (leaves.length === 0) return turboshake128(first, 32, { domain: 0x07 });
  const values = leaves.map((leaf) => turboshake128(leaf, 32, { domain: 0x0b }));
  const ending = concat(count(leaves.length), Uint8Array.of(0xff, 0xff));
  return turboshake128(concat(first, '\x03\0\0\0\0\0\0\0', ...values, ending), 32, { domain: 0x06 });
};
const oneDigit = (leaves: number) => Uint8Array.of(leaves, 1);
const MANY_LEAVES = new Uint8Array(256 * 8192);
const foreignKt: OfMessage = (data) => nobleKt(data, { dkLen: 32 });
const kt: OfMessage = (data) => kt128(data, 32);
const inPieces = (size: number, keep: (piece: Uint8Array, index: number) => boolean) => (data: Uint8Array) =>
  digest(chunksOf(data, size).filter(keep).reduce(absorb, kt128.sponge()), 32);
const parallel = (data: Uint8Array) => parallelhash128(data, 32, { blockSize: 3000 });

export const DOMAINS: Record<string, Record<string, Entry>> = {
  Labels: {
    'none, on two lengths of one XOF': separated(
      { key: (data) => shake128(data, 32), iv: (data) => shake128(data, 16) },
      labelled((customization) => (data) => cshake128(data, 32, { customization }), 'key', 'iv'),
    ),
    'one starts another': twins((label) => (data) => H(label, data), framed, 'enc', 'mac', 'mac-v2'),
    'one starts another that is far longer': twins(
      (label) => (data) => H(label, data),
      framed,
      'x',
      'x'.padEnd(700, 'yz'),
    ),
    'one ends another': twins(
      (label) => (data) => H(data, label),
      (label) => (data) => H(data, label, rightEncode(label.length)),
      'key',
      'subkey',
    ),
    'one before the message, and one after': separated(
      { request: (data) => H('request', data), reply: (data) => H(data, 'reply') },
      labelled(framed, 'request', 'reply'),
    ),
    "one starts another, before the message's length": twins(
      (label) => (data) => H(label, Uint8Array.of(data.length), data),
      (label) => (data) => H(encodeString(label), Uint8Array.of(data.length), data),
      'user',
      'users',
    ),
    'one starts another, in keyed sponges that were made before': twins(
      early(absorb),
      early(absorbItem),
      'read',
      'read-write',
    ),
    'the same, where a block ends between the two': {
      ...twins(early(absorb), early(absorbItem), 'a label', LONG),
      missed: () => [early(absorb)('a label')(concat(LONG.slice(7))), early(absorb)(LONG)(concat())],
    },
  },
  'Differences in long messages': {
    'TurboSHAKE for KT': agreeing(
      kt,
      (data) => turboshake128(concat(data, '\0'), 32, { domain: 7 }),
      foreignKt,
    ),
    'a wrong count of two leaves or more': agreeing(
      foreignKt,
      ownKt(() => rightEncode(1)),
      ownKt(rightEncode),
    ),
    'a dropped second leaf, where no hash is seen': {
      flawed: (options) =>
        checkAgreement(foreignKt, (data) => foreignKt(data.subarray(0, 8192)), { ...options, numRuns: 1 }),
      mended: (options) => checkAgreement(foreignKt, (data) => foreignKt(data.slice()), options),
    },
    'a dropped sixth piece': agreeing(
      kt,
      inPieces(8192, (_, index) => index !== 5),
      inPieces(8192, () => true),
    ),
    'a wrong last leaf of ParallelHash, when it is full': agreeing(
      parallel,
      (data) => parallel(data.length === 6000 ? data.subarray(1) : data),
      (data) => digest(absorb(parallelhash128.sponge(32, { blockSize: 3000 }), data)),
    ),
    'a wrong count of 256 leaves or more': {
      ...agreeing(kt, ownKt(oneDigit), ownKt(rightEncode)),
      missed: () => [equalBytes(kt(MANY_LEAVES), ownKt(oneDigit)(MANY_LEAVES)), false],
    },
  },
};
