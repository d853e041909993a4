/**
 * Immutable Keccak sponges, and the algorithms of FIPS 202, SP 800-185 and RFC 9861 that are built from them.
 *
 * @module keccak-sponge
 */
export { isSpongeError, type SpongeError, type SpongeErrorCode } from './core/bytes/errors';

export { fromBase64, toBase64 } from './core/bytes/base64';
export { concat } from './core/bytes/pieces';
export { equalBytes } from './core/bytes/secrets';
export { fromHex, toHex } from './core/bytes/hex';
export type { Bytes } from './core/bytes/arrays';
export type { BytesLike, Input } from './core/bytes/input';
export { utf8 } from './core/bytes/utf8';

export {
  bytepad,
  encodeString,
  encodeString as encode_string,
  leftEncode,
  leftEncode as left_encode,
  rightEncode,
  rightEncode as right_encode,
} from './core/keccak/public-encoders';
export { pad101, type Padding } from './core/keccak/padding';

export { type KeccakState, stateFromBytes, stateToBytes, zeroState } from './core/keccak/state';
export { chi, iota, pi, rho, theta } from './core/keccak/steps';

export type { CustomizationOptions } from './core/algorithms/define';
export { type Cshake, cshake128, cshake256, type CshakeOptions } from './core/algorithms/cshake';
export { type ExpandMessageOptions, expandMessageXof } from './core/algorithms/expand-message';
export { type Hmac, hmac } from './core/algorithms/hmac';
export { type HopMac, hopmac128, hopmac256 } from './core/algorithms/hopmac';
export { type KdfKmac, kdfKmac128, kdfKmac256, type KdfOptions } from './core/algorithms/kdf';
export { type Kmac, kmac128, kmac256, type KmacXof, kmacxof128, kmacxof256 } from './core/algorithms/kmac';
export { type Kt, kt128, kt256 } from './core/algorithms/kt';
export {
  type ParallelHash,
  parallelhash128,
  parallelhash256,
  type ParallelHashOptions,
  type ParallelHashXof,
  parallelhashxof128,
  parallelhashxof256,
} from './core/algorithms/parallelhash';
export {
  type Hash,
  keccak224,
  keccak256,
  keccak384,
  keccak512,
  rawshake128,
  rawshake256,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  shake128,
  shake256,
  type Xof,
} from './core/algorithms/fips202';
export {
  type TupleHash,
  tuplehash128,
  tuplehash256,
  type TupleHashXof,
  tuplehashxof128,
  tuplehashxof256,
} from './core/algorithms/tuplehash';
export {
  type TurboShake,
  turboshake128,
  turboshake256,
  type TurboShakeOptions,
} from './core/algorithms/turboshake';

export type { Params } from './core/sponge/params';
export {
  absorb,
  absorbBits,
  absorbItem,
  pad,
  squeeze,
  withOutputLength,
  withTrailer,
} from './core/sponge/operations';
export { customSponge, type CustomSpongeOptions } from './core/sponge/custom-sponge';
export { digest, verify } from './core/sponge/digest';
export { digestChunks, digestMany } from './core/sponge/digest-many';
export { duplex, duplexing, type DuplexingOptions } from './core/sponge/duplex';
export { keccakP, keccakPBytes } from './core/sponge/keccak-p';
export {
  type DuplexOptions,
  keccakSponge,
  type KeccakSpongeOptions,
  stateOf,
} from './core/sponge/keccak-sponge';
export { absorbLeafDigests, leafDigests } from './core/sponge/leaves';
export { absorbMany, padMany, squeezeMany } from './core/sponge/many';
export type { Absorbing, Duplex, Phase, Phases, Sponge, Squeezing } from './core/sponge/types';
export { wipe } from './core/sponge/wipe';

export { exportState } from './core/sponge/saved-state';
export { importState } from './core/algorithms/import-state';
