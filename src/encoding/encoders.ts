// The encoders that algorithms are made of: SP 800-185, section 2.3. They copy no string, however long. Their results
// are shared, so none may be changed, or handed to a user.
import { ByteArray, type Message } from '../bytes/input';
import { type Pieces, sizeOf } from '../bytes/pieces';
import { byteLengthOf } from '../bytes/utf8';
import { keptBelow } from '../cache/kept';
import * as integers from './integers';

// A new array costs a twentieth of a short hash, so those for the usual lengths are kept.
const USUAL = 1025;

/** left_encode(x). */
export const leftEncode: (x: number) => Uint8Array = /* @__PURE__ */ keptBelow(USUAL, integers.leftEncode);

/** right_encode(x). */
export const rightEncode: (x: number) => Uint8Array = /* @__PURE__ */ keptBelow(USUAL, integers.rightEncode);

/** length_encode(x). */
export const lengthEncode: (x: number) => Uint8Array = /* @__PURE__ */ keptBelow(
  USUAL,
  integers.lengthEncode,
);

const zeros = /* @__PURE__ */ keptBelow(200, (length) => new ByteArray(length));

/** encode_string(S) = left_encode(len(S)) ‖ S, where len(S) is in bits. */
export function encodeString(S: Message): Pieces {
  return [leftEncode(8 * byteLengthOf(S)), S];
}

/** bytepad(X, w) = left_encode(w) ‖ X ‖ the fewest zeros that make a multiple of w bytes. */
export function bytepad(X: Pieces, w: number): Pieces {
  const prefix = leftEncode(w);
  return [prefix, ...X, zeros((w - ((prefix.length + sizeOf(X)) % w)) % w)];
}
