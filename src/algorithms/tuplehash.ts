// TupleHash and TupleHashXOF: SP 800-185, section 5.
import type { Bytes, Input, Message } from '../bytes/input';
import { rightEncode } from '../encoding/encoders';
import type { Params } from '../machine/params';
import { type Plan, taking, withOutputLength, withTrailer } from '../plan/plan';
import type { Absorbing } from '../sponge/types';
import { cSHAKE, CSHAKE_SUFFIX } from './cshake';
import { readCustomization } from './shells/options';
import { tupleHash, tupleXof } from './shells/tuple';
import type { CustomizationOptions, Strength } from './types';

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

/**
 * TupleHash(X, L, S) = cSHAKE(encode_string(X[1]) ‖ … ‖ encode_string(X[n]) ‖ right_encode(L), L, "TupleHash", S).
 *
 * L is in bytes here. TupleHashXOF has none, and encodes 0 in its place.
 */
function TUPLEHASH(n: Strength, S: Message, L?: number): Plan {
  const tuple = taking('items', cSHAKE(n, 'TupleHash', S));
  return withOutputLength(withTrailer(tuple, [rightEncode(8 * (L ?? 0))]), L);
}

const FAMILY = { define: TUPLEHASH, read: readCustomization, suffix: CSHAKE_SUFFIX };

/** TupleHash128 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash128: TupleHash = /* @__PURE__ */ tupleHash('tuplehash', 128, FAMILY);

/** TupleHash256 (SP 800-185): `['ab', 'c']` and `['a', 'bc']` have unrelated digests. */
export const tuplehash256: TupleHash = /* @__PURE__ */ tupleHash('tuplehash', 256, FAMILY);

/** TupleHashXOF128 (SP 800-185). */
export const tuplehashxof128: TupleHashXof = /* @__PURE__ */ tupleXof('tuplehashxof', 128, FAMILY);

/** TupleHashXOF256 (SP 800-185). */
export const tuplehashxof256: TupleHashXof = /* @__PURE__ */ tupleXof('tuplehashxof', 256, FAMILY);
