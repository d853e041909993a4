// SHA-3, SHAKE, cSHAKE and KMAC, as jssha's variants.
import { EMPTY } from '../../bytes/slices';
import { copyOf } from '../../bytes/utf8';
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
  constructor(
    private readonly sponge: Absorbing,
    private readonly end: (s: Absorbing, length: number) => Uint8Array = digest,
  ) {}

  update(bytes: Uint8Array): Running {
    return new RunningSponge(absorb(this.sponge, bytes), this.end);
  }

  digest(length: number): Uint8Array {
    return this.end(this.sponge, length);
  }
}

/** KMAC binds its length, which jssha learns last. So it runs as cSHAKE, and each digest appends the length. */
function endKmac(s: Absorbing, length: number): Uint8Array {
  return digest(absorb(s, rightEncode(8 * length)), length);
}

function refuseKeys(options: Unchecked): void {
  if (options.hmacKey || options.kmacKey) throw new Error(ROUNDS_WITH_MAC);
}

function readOptional(name: string, option: unknown): Uint8Array {
  return option ? copyOf(readFormatted(name, option)) : EMPTY;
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
      // What is read may be a view of the caller's bytes, so it is copied before another option's getter can run.
      const key = encodeString(readFormatted('kmacKey', options.kmacKey));
      const customization = readOptional('Customization', options.customization);
      // jssha checks this option too, though KMAC has its own function name.
      readOptional('funcName', options.funcName);
      const start = cshake.sponge({ functionName: 'KMAC', customization });
      return new RunningSponge(absorb(start, bytepad(key, start.params.rate)), endKmac);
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
