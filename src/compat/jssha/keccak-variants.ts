// SHA-3, SHAKE, cSHAKE and KMAC, as jssha's variants.
import type { Strength } from '../../core/algorithms/define';
import { KMAC } from '../../core/algorithms/kmac';
import { zeroingAfter } from '../../core/bytes/secrets';
import { copyOf } from '../../core/bytes/utf8';
import { digestOf } from '../../core/sponge/digest';
import { prependTrailer } from '../../core/sponge/trailer';
import { unwrap } from '../../core/sponge/value';
import * as root from '../../index';
import { type HashState, ROUNDS_WITH_MAC, type Variant, type Variants } from './base';
import { readFormatted } from './input';
import type { Unchecked } from './types';

type Digest = (sponge: root.Absorbing, length: number) => Uint8Array;

function stateOf(sponge: root.Absorbing, digest: Digest = root.digest): HashState {
  return {
    update: (bytes) => stateOf(root.absorb(sponge, bytes), digest),
    digest: (length) => digest(sponge, length),
    // Absorbing nothing copies a sponge.
    copy: () => stateOf(root.absorb(sponge, ''), digest),
    wipe: () => root.wipe(sponge),
  };
}

function refuseKeys(options: Unchecked): void {
  if (options.hmacKey || options.kmacKey) throw new Error(ROUNDS_WITH_MAC);
}

// This copies, since the getter of a later option could change the caller's bytes.
function readOptional(name: string, option: unknown): root.Input {
  return option ? copyOf(readFormatted(name, option)) : '';
}

function plainVariant(hash: root.Hash | root.Xof): Variant {
  return { checkRepeatable: refuseKeys, start: () => stateOf(hash.sponge()) };
}

function sha3Variant(hash: root.Hash): Variant {
  return {
    ...plainVariant(hash),
    outputLength: hash.params.outputLength,
    startHmac: (key) => stateOf(root.hmac.sponge(hash, key)),
  };
}

function cshakeVariant(cshake: root.Cshake): Variant {
  return {
    takes: ['customization', 'funcName'],
    checkRepeatable(options) {
      refuseKeys(options);
      throw new Error('Cannot set numRounds for CSHAKE variants');
    },
    start(options) {
      const functionName = readOptional('funcName', options.funcName);
      const customization = readOptional('Customization', options.customization);
      return stateOf(cshake.sponge({ functionName, customization }));
    },
  };
}

/** jssha learns KMAC's length last. So it runs as KMACXOF, which differs from KMAC in its trailer alone. */
function kmacVariant(strength: Strength, kmacxof: root.KmacXof): Variant {
  const digest: Digest = (sponge, length) => {
    const state = unwrap('digest', sponge).copy();
    state.trailer = KMAC(strength, '', '', length).trailer.reduceRight(prependTrailer, undefined);
    const mac = digestOf('digest', state, length);
    state.wipe();
    return mac;
  };
  return {
    takes: ['kmacKey', 'customization'],
    checkRepeatable: refuseKeys,
    start(options) {
      const key = copyOf(readFormatted('kmacKey', options.kmacKey));
      const start = (): root.Absorbing =>
        kmacxof.sponge(key, { customization: readOptional('Customization', options.customization) });
      return stateOf(zeroingAfter(key, start), digest);
    },
  };
}

/** The variants of `jssha/sha3`. */
export const KECCAK_VARIANTS: Variants = new Map([
  ['SHA3-224', sha3Variant(root.sha3_224)],
  ['SHA3-256', sha3Variant(root.sha3_256)],
  ['SHA3-384', sha3Variant(root.sha3_384)],
  ['SHA3-512', sha3Variant(root.sha3_512)],
  ['SHAKE128', plainVariant(root.shake128)],
  ['SHAKE256', plainVariant(root.shake256)],
  ['CSHAKE128', cshakeVariant(root.cshake128)],
  ['CSHAKE256', cshakeVariant(root.cshake256)],
  ['KMAC128', kmacVariant(128, root.kmacxof128)],
  ['KMAC256', kmacVariant(256, root.kmacxof256)],
]);
