export { fromBase64, toBase64 } from './bytes/base64';
export { concat } from './bytes/concat';
export { equalBytes } from './bytes/equal';
export { fromHex, toHex } from './bytes/hex';
export type { Bytes, BytesLike, Input } from './bytes/input';
export { utf8 } from './bytes/utf8';
export { isSpongeError, type SpongeError, type SpongeErrorCode } from './errors/sponge-error';

export {
  leftEncode,
  leftEncode as left_encode,
  rightEncode,
  rightEncode as right_encode,
} from './encoding/integers';
export { bytepad, encodeString, encodeString as encode_string } from './encoding/strings';
