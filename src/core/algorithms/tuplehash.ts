// TupleHash and TupleHashXOF: SP 800-185, section 5.
import type { Bytes } from '../bytes/arrays';
import { wrongType } from '../bytes/errors';
import { type CheckedInput, checkInput, type Input } from '../bytes/input';
import { isIterable } from '../bytes/lists';
import { cachedBelow } from '../cache';
import { rightEncode } from '../keccak/encoders';
import { digestOf } from '../sponge/digest';
import type { Params } from '../sponge/params';
import { absorbEncoded } from '../sponge/state';
import type { Absorbing } from '../sponge/types';
import { cachedCSHAKE, derivedParams } from './cshake';
import {
  type Algorithm,
  checkCustomization,
  type CustomizationOptions,
  type DataKind,
  defineHash,
  type Strength,
} from './define';
import type { Plan } from './plan';

/** A hash of a sequence of items, whose borders count. The length is hashed too, so outputs of two lengths are unrelated. */
export interface TupleHash {
  (items: Iterable<Input>, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that takes its input through `absorbItem` alone. */
  readonly sponge: (length: number, options?: CustomizationOptions) => Absorbing;
}

/** TupleHash with an endless output: a shorter output is the start of a longer one. */
export interface TupleHashXof {
  (items: Iterable<Input>, length: number, options?: CustomizationOptions): Bytes;
  readonly params: Params;
  /** A sponge that takes its input through `absorbItem` alone. */
  readonly sponge: (options?: CustomizationOptions) => Absorbing;
}

/**
 * TupleHash(X, L, S) = cSHAKE(encode_string(X[1]) ‖ … ‖ encode_string(X[n]) ‖ right_encode(L), L, "TupleHash", S).
 *
 * Each item gets its encode_string from `absorbEncoded`. `length` is L in bytes. TupleHashXOF has none, and encodes 0 in its place.
 */
function TUPLEHASH(strength: Strength, S: CheckedInput, length?: number): Plan {
  return cachedCSHAKE(strength, 'TupleHash', S)
    .withInputUnit('items')
    .withTrailer([rightEncode(8 * (length ?? 0))])
    .withOutputLength(length);
}

// Only an error needs an item's name, and making one for each item would slow a short tuple by a tenth.
const itemName = /* @__PURE__ */ cachedBelow(64, (index) => `items[${index}]`);

// Each item is absorbed as soon as it comes, since a generator may reuse its buffer for the next.
const ITEMS: DataKind<Iterable<unknown>> = {
  check(caller, items) {
    if (isIterable(items)) return items;
    throw wrongType(caller, 'items', 'an iterable of inputs, such as an array', items);
  },
  digest(plan, params, items, length) {
    const { name } = params;
    const state = plan.toSpongeState(params);
    try {
      let index = 0;
      for (const item of items) absorbEncoded(name, state, checkInput(name, itemName(index++), item));
      return digestOf(name, state, length);
    } finally {
      state.wipe();
    }
  },
};

function defineTupleHash(family: 'tuplehash' | 'tuplehashxof', strength: Strength): Algorithm {
  return defineHash({
    params: derivedParams(family, strength),
    hashesLength: family === 'tuplehash',
    checkOptions: checkCustomization,
    dataKind: ITEMS,
    plan: ({ options: S, length }) => TUPLEHASH(strength, S, length),
  });
}

/** TupleHash128 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash128: TupleHash = /* @__PURE__ */ defineTupleHash('tuplehash', 128);

/** TupleHash256 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash256: TupleHash = /* @__PURE__ */ defineTupleHash('tuplehash', 256);

/** TupleHashXOF128 (SP 800-185). */
export const tuplehashxof128: TupleHashXof = /* @__PURE__ */ defineTupleHash('tuplehashxof', 128);

/** TupleHashXOF256 (SP 800-185). */
export const tuplehashxof256: TupleHashXof = /* @__PURE__ */ defineTupleHash('tuplehashxof', 256);
