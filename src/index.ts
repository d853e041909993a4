/**
 * Immutable Keccak sponges, and the algorithms of FIPS 202, SP 800-185 and RFC 9861 that are built from them.
 *
 * @module keccak-sponge
 */
export { isSpongeError, type SpongeError, type SpongeErrorCode } from './errors/sponge-error';

export { fromBase64, toBase64 } from './bytes/base64';
export { concat } from './bytes/concat';
export { equalBytes } from './bytes/equal';
export { fromHex, toHex } from './bytes/hex';
export type { Bytes, BytesLike, Input } from './bytes/input';
export { utf8 } from './bytes/utf8';

export {
  bytepad,
  encodeString,
  encodeString as encode_string,
  leftEncode,
  leftEncode as left_encode,
  rightEncode,
  rightEncode as right_encode,
} from './encoding/checked';
export { pad101, type Padding } from './encoding/padding';

export { type KeccakState, stateFromBytes, stateToBytes, zeroState } from './permutation/state';
export { chi, iota, pi, rho, theta } from './permutation/steps';

export type { CustomizationOptions, Hash, Xof } from './algorithms/types';
export { type Cshake, cshake128, cshake256, type CshakeOptions } from './algorithms/cshake';
export { type ExpandMessageOptions, expandMessageXof } from './algorithms/expand-message';
export { type Hmac, hmac } from './algorithms/hmac';
export { type HopMac, hopmac128, hopmac256 } from './algorithms/hopmac';
export { type KdfKmac, kdfKmac128, kdfKmac256, type KdfOptions } from './algorithms/kdf';
export { type Kmac, kmac128, kmac256, type KmacXof, kmacxof128, kmacxof256 } from './algorithms/kmac';
export { type Kt, kt128, kt256 } from './algorithms/kt';
export {
  type ParallelHash,
  parallelhash128,
  parallelhash256,
  type ParallelHashOptions,
  type ParallelHashXof,
  parallelhashxof128,
  parallelhashxof256,
} from './algorithms/parallelhash';
export {
  keccak224,
  keccak256,
  keccak384,
  keccak512,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
} from './algorithms/sha3';
export { rawshake128, rawshake256, shake128, shake256 } from './algorithms/shake';
export {
  type TupleHash,
  tuplehash128,
  tuplehash256,
  type TupleHashXof,
  tuplehashxof128,
  tuplehashxof256,
} from './algorithms/tuplehash';
export {
  type TurboShake,
  turboshake128,
  turboshake256,
  type TurboShakeOptions,
} from './algorithms/turboshake';

// Where the verbs of plans share a name with these, the build leaves that name to the later function.
export type { Params } from './machine/params';
export { absorb, absorbBits, absorbItem } from './sponge/absorb';
export { customSponge, type CustomSpongeOptions } from './sponge/custom';
export { digest, verify } from './sponge/digest';
export { digestChunks, digestMany } from './sponge/digest-many';
export { duplex, duplexing, type DuplexingOptions } from './sponge/duplex';
export { keccakP, keccakPBytes } from './sponge/keccak-p';
export { type DuplexOptions, keccakSponge, type KeccakSpongeOptions } from './sponge/keccak-sponge';
export { absorbLeafDigests, leafDigests } from './sponge/leaves';
export { absorbMany, padMany, squeezeMany } from './sponge/many';
export { withOutputLength, withTrailer } from './sponge/modifiers';
export { pad, squeeze } from './sponge/squeeze';
export { stateOf } from './sponge/state-of';
export type { Absorbing, Duplex, Phase, Phases, Sponge, Squeezing } from './sponge/types';
export { wipe } from './sponge/wipe';

export { exportState } from './saved/export-state';
export { importState } from './saved/import-state';
