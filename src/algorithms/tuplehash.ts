// TupleHash and TupleHashXOF: SP 800-185, section 5.
import { type Bytes, checkInput, type Input, isBytesLike, type Message } from '../bytes/input';
import { keeping } from '../bytes/sizes';
import { checkLength } from '../errors/numbers';
import { refuseExtraOptions } from '../errors/options';
import { tagOf, wrongType } from '../errors/sponge-error';
import { absorbItems } from '../sponge/absorb';
import { digest } from '../sponge/digest';
import { asAlgorithm, checkOutputLength } from '../sponge/modifiers';
import type { Absorbing, Params } from '../sponge/types';
import { handOver } from '../sponge/wipe';
import {
  algorithm,
  customizationOf,
  type CustomizationOptions,
  familyParams,
  type Strength,
} from './algorithm';
import { CSHAKE_SUFFIX, cshakeNamed, withBoundLength } from './cshake';

/** A hash of a sequence of items, whose borders count. The length is bound: outputs of two lengths are unrelated. */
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

const cshakeTupleHash = /* @__PURE__ */ cshakeNamed('TupleHash');

/** TupleHash(X, L, S) = cSHAKE(encode_string(X[1]) ‖ … ‖ right_encode(L), L, "TupleHash", S), before X. */
function tupleSponge(strength: Strength, customization: Message, length?: number): Absorbing {
  return cshakeTupleHash(strength, customization, (start) => withBoundLength(start, length));
}

/** The same, as users get it. */
function itemSponge(name: string, strength: Strength, options: unknown, length?: number): Absorbing {
  const start = tupleSponge(strength, customizationOf(`${name}.sponge`, options), length);
  return handOver(start, (s) => asAlgorithm(name, s, 'items'));
}

// Strings and byte arrays are iterable too, but one of them here is a forgotten pair of brackets.
function checkItems(caller: string, items: unknown): Iterable<unknown> {
  const isIterable = typeof (items as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
  if (isIterable && (Array.isArray(items) || (tagOf(items) !== 'String' && !isBytesLike(items)))) {
    return items as Iterable<unknown>;
  }
  throw wrongType(caller, 'items', 'an iterable of inputs, such as an array', items);
}

function oneCall(
  name: string,
  strength: Strength,
  isBound: boolean,
): (...args: Parameters<TupleHash>) => Bytes {
  return function (items, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const size = checkLength(name, length);
    const present = options !== undefined && Array.isArray(items) ? items : [];
    const customization = keeping(name, present, () => customizationOf(name, options));
    const start = tupleSponge(strength, customization, isBound ? size : undefined);
    const filled = handOver(start, (s) =>
      absorbItems(name, s, checkItems(name, items), (item, index) =>
        checkInput(name, `items[${index}]`, item),
      ),
    );
    return handOver(filled, (s) => digest(s, size));
  };
}

function tupleHash(strength: Strength): TupleHash {
  const name = `tuplehash${strength}`;
  const caller = `${name}.sponge`;
  function sponge(length: number, options?: CustomizationOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 2);
    return itemSponge(name, strength, options, checkOutputLength(caller, length));
  }
  return algorithm(
    oneCall(name, strength, true),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

function tupleHashXof(strength: Strength): TupleHashXof {
  const name = `tuplehashxof${strength}`;
  const caller = `${name}.sponge`;
  function sponge(options?: CustomizationOptions): Absorbing {
    refuseExtraOptions(caller, arguments, 1);
    return itemSponge(name, strength, options);
  }
  return algorithm(
    oneCall(name, strength, false),
    familyParams(name, strength, { suffix: CSHAKE_SUFFIX }),
    sponge,
  );
}

/** TupleHash128 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash128: TupleHash = /* @__PURE__ */ tupleHash(128);

/** TupleHash256 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash256: TupleHash = /* @__PURE__ */ tupleHash(256);

/** TupleHashXOF128 (SP 800-185). */
export const tuplehashxof128: TupleHashXof = /* @__PURE__ */ tupleHashXof(128);

/** TupleHashXOF256 (SP 800-185). */
export const tuplehashxof256: TupleHashXof = /* @__PURE__ */ tupleHashXof(256);
