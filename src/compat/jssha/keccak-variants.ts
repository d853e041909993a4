// SHA-3, SHAKE, cSHAKE and KMAC, as jssha's variants.
import { EMPTY } from '../../bytes/slices';
import {
  absorb,
  type Absorbing,
  bytepad,
  type Cshake,
  cshake128,
  cshake256,
  digest,
  encodeString,
  type Hash,
  hmac,
  rightEncode,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  shake128,
  shake256,
  type Xof,
} from '../../index';
import { readFormatted } from './input';
import type { Unchecked } from './types';
import { ROUNDS_WITH_MAC, type Running, type Variant, type Variants } from './variant';

class RunningSponge implements Running {
  constructor(protected sponge: Absorbing) {}

  update(bytes: Uint8Array): void {
    this.sponge = absorb(this.sponge, bytes);
  }

  digest(length: number): Uint8Array {
    return digest(this.sponge, length);
  }
}

/** KMAC binds its length, which jssha learns last. So this is cSHAKE, and each digest appends the length. */
class RunningKmac extends RunningSponge {
  override digest(length: number): Uint8Array {
    return digest(absorb(this.sponge, rightEncode(8 * length)), length);
  }
}

function refuseKeys(options: Unchecked): void {
  if (options.hmacKey || options.kmacKey) throw new Error(ROUNDS_WITH_MAC);
}

function readOptional(name: string, option: unknown): Uint8Array {
  return option ? readFormatted(name, option) : EMPTY;
}

function plainVariant(hash: Hash | Xof): Variant {
  return { checkRepeatable: refuseKeys, start: () => new RunningSponge(hash.sponge()) };
}

function sha3Variant(hash: Hash): Variant {
  return {
    ...plainVariant(hash),
    outputLength: hash.params.outputLength,
    startHmac: (key) => new RunningSponge(hmac.sponge(hash, key)),
  };
}

function cshakeVariant(cshake: Cshake): Variant {
  return {
    checkRepeatable(options) {
      refuseKeys(options);
      throw new Error('Cannot set numRounds for CSHAKE variants');
    },
    start(options) {
      const functionName = readOptional('funcName', options.funcName);
      const customization = readOptional('Customization', options.customization);
      return new RunningSponge(cshake.sponge({ functionName, customization }));
    },
  };
}

function kmacVariant(cshake: Cshake): Variant {
  return {
    keyed: true,
    checkRepeatable: refuseKeys,
    start(options) {
      const key = readFormatted('kmacKey', options.kmacKey);
      const customization = readOptional('Customization', options.customization);
      // jssha checks this option too, though KMAC has its own function name.
      readOptional('funcName', options.funcName);
      const start = cshake.sponge({ functionName: 'KMAC', customization });
      return new RunningKmac(absorb(start, bytepad(encodeString(key), start.params.rate)));
    },
  };
}

/** The variants of `jssha/sha3`. */
export const KECCAK_VARIANTS: Variants = new Map([
  ['SHA3-224', sha3Variant(sha3_224)],
  ['SHA3-256', sha3Variant(sha3_256)],
  ['SHA3-384', sha3Variant(sha3_384)],
  ['SHA3-512', sha3Variant(sha3_512)],
  ['SHAKE128', plainVariant(shake128)],
  ['SHAKE256', plainVariant(shake256)],
  ['CSHAKE128', cshakeVariant(cshake128)],
  ['CSHAKE256', cshakeVariant(cshake256)],
  ['KMAC128', kmacVariant(cshake128)],
  ['KMAC256', kmacVariant(cshake256)],
]);
