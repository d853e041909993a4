import type { Bytes, Message } from '../bytes/input';
import { NO_PIECES, type Pieces } from '../bytes/pieces';
import { zeroingAfter } from '../bytes/zero';
import { HmacEngine } from '../machine/engines/hmac';
import { KeyedStart } from '../machine/key-block';
import { digestAfter, type Start } from '../machine/start';
import { type BarePlan, type Plan, planOf } from './plan';

/** The plan of a hash with an output of fixed length. */
export interface HashPlan extends BarePlan {
  readonly outputLength: number;
}

/** The plan of one hash inside another. */
export type NestedPlan = Plan<Start<HmacEngine>>;

/** A hash that has absorbed a key. */
interface Keyed {
  readonly start: KeyedStart;
  readonly outputLength: number;
}

/** `H(message)`, as a part of another algorithm. */
export function hashOf(H: HashPlan, message: Message): Bytes {
  return digestAfter(H.start, [message], H.outputLength);
}

/** `H` after one block, `key` ⊕ `pad`. The key is filled up with zeros, and the byte `pad` is repeated. */
export function absorbXored(H: HashPlan, key: Message, pad: number): Keyed {
  return { start: new KeyedStart(H.start, key, pad), outputLength: H.outputLength };
}

/** The plan whose message goes into `inner`, whose digest goes into `outer`. */
export function nested(outer: Keyed, inner: Keyed): NestedPlan {
  const digest = (pieces: Pieces, length: number): Bytes =>
    zeroingAfter(digestAfter(inner.start, pieces, inner.outputLength), (innerDigest) =>
      digestAfter(outer.start, [innerDigest], length),
    );
  const begin = (): HmacEngine =>
    new HmacEngine(inner.start.begin(), outer.start.begin(), inner.outputLength);
  return planOf({ shape: outer.start.shape, begin, digest }, NO_PIECES, NO_PIECES, outer.outputLength);
}
