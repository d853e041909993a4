// SHA-3, SHAKE, cSHAKE and KMAC, as jssha's variants.
import type { Strength } from '../../core/algorithms/define';
import { KMAC } from '../../core/algorithms/kmac';
import { EMPTY } from '../../core/bytes/arrays';
import { zeroingAfter } from '../../core/bytes/secrets';
import { copyOf } from '../../core/bytes/utf8';
import {
  type Cshake,
  cshake128,
  cshake256,
  type Hash,
  hmac,
  type KmacXof,
  kmacxof128,
  kmacxof256,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  shake128,
  shake256,
  type Xof,
} from '../../index';
import type { Hasher } from '../hasher';
import { hasherInPlaceOf, hasherOf } from '../hasher-of';
import { readFormatted } from './input';
import type { Unchecked } from './types';
import { ROUNDS_WITH_MAC, type Running, type Variant, type Variants } from './variant';

class RunningSponge implements Running {
  constructor(
    private readonly hasher: Hasher,
    /** Set for KMAC, whose length jssha learns last. It runs as KMACXOF, which differs in its trailer alone. */
    private readonly kmacStrength?: Strength,
  ) {}

  update(bytes: Uint8Array): void {
    this.hasher.absorb('absorb', bytes);
  }

  digest(length: number): Uint8Array {
    const { hasher, kmacStrength } = this;
    if (kmacStrength === undefined) return hasher.digest('digest', length);
    return hasher.digestWithTrailer('digest', length, KMAC(kmacStrength, EMPTY, EMPTY, length).trailer);
  }

  copy(): Running {
    return new RunningSponge(this.hasher.copy(), this.kmacStrength);
  }
}

function refuseKeys(options: Unchecked): void {
  if (options.hmacKey || options.kmacKey) throw new Error(ROUNDS_WITH_MAC);
}

function readOptional(name: string, option: unknown): Uint8Array {
  return option ? copyOf(readFormatted(name, option)) : EMPTY;
}

function plainVariant(hash: Hash | Xof): Variant {
  const empty = hasherOf(hash.sponge());
  return { checkRepeatable: refuseKeys, start: () => new RunningSponge(empty.copy()) };
}

function sha3Variant(hash: Hash): Variant {
  return {
    ...plainVariant(hash),
    outputLength: hash.params.outputLength,
    startHmac: (key) => new RunningSponge(hasherInPlaceOf(hmac.sponge(hash, key))),
  };
}

function cshakeVariant(cshake: Cshake): Variant {
  return {
    takes: ['customization', 'funcName'],
    checkRepeatable(options) {
      refuseKeys(options);
      throw new Error('Cannot set numRounds for CSHAKE variants');
    },
    start(options) {
      const functionName = readOptional('funcName', options.funcName);
      const customization = readOptional('Customization', options.customization);
      return new RunningSponge(hasherOf(cshake.sponge({ functionName, customization })));
    },
  };
}

function kmacVariant(n: Strength, xof: KmacXof): Variant {
  return {
    takes: ['kmacKey', 'customization'],
    keyed: true,
    checkRepeatable: refuseKeys,
    start(options) {
      // What is read may be a view of the caller's bytes, so it is copied before another option's getter can run.
      const key = copyOf(readFormatted('kmacKey', options.kmacKey));
      const customization = readOptional('Customization', options.customization);
      return new RunningSponge(
        hasherInPlaceOf(zeroingAfter(key, () => xof.sponge(key, { customization }))),
        n,
      );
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
  ['KMAC128', kmacVariant(128, kmacxof128)],
  ['KMAC256', kmacVariant(256, kmacxof256)],
]);
