import { gapTo, join } from '../bytes/concat';
import { ByteArray, type Bytes, checkInput, type Input, type Message } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { checkInteger, MAX_OUTPUT } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { leftEncode, leftEncodeBits } from './integers';

/** SP 800-185's `encode_string`: the length of `data` in bits, by `leftEncode`, then `data`. */
export function encodeString(data: Input): Bytes {
  refuseExtraOptions('encodeString', arguments, 1);
  const message = checkInput('encodeString', 'data', data);
  return join('encodeString', [leftEncodeBits(byteLengthOf(message)), message]);
}

/** SP 800-185's `bytepad`: `leftEncode(w)`, then `data`, then the fewest zeros that make a multiple of `w` bytes. */
export function bytepad(data: Input, w: number): Bytes {
  refuseExtraArguments('bytepad', arguments, 2);
  const message = checkInput('bytepad', 'data', data);
  checkInteger('bytepad', 'w', w, 1, MAX_OUTPUT);
  return join('bytepad', [leftEncode(w), message], w);
}

const ZEROS: Uint8Array = /* @__PURE__ */ new ByteArray(200);

/** `bytepad(encodeString(a) ‖ encodeString(b) ‖ …, rate)` in pieces, so that no string is copied, however long. */
export function bytepadStrings(strings: readonly Message[], rate: number): Message[] {
  const pieces: Message[] = [leftEncode(rate)];
  let size = pieces[0].length;
  for (const string of strings) {
    const length = byteLengthOf(string);
    const prefix = leftEncodeBits(length);
    pieces.push(prefix, string);
    size += prefix.length + length;
  }
  pieces.push(ZEROS.subarray(0, gapTo(rate, size)));
  return pieces;
}
