// SHA-3, SHAKE, cSHAKE and KMAC, as jssha's variants.
import { zeroingAfter } from '../../core/bytes/secrets';
import { copyOf } from '../../core/bytes/utf8';
import * as root from '../../index';
import { type HashState, ROUNDS_WITH_MAC, type Variant, type Variants } from './base';
import { readFormatted } from './input';
import type { Unchecked } from './types';

// Absorbing nothing copies a sponge.
function stateOf(sponge: root.Absorbing, digest: typeof kmacDigest = root.digest): HashState {
  return {
    update: (bytes) => stateOf(root.absorb(sponge, bytes), digest),
    digest: (length) => digest(sponge, length),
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

/** `kmac128.sponge` needs the length first, but jssha learns it last. So this builds KMAC on cSHAKE, as SP 800-185 does. */
function kmacVariant(cshake: root.Cshake): Variant {
  return {
    takes: ['kmacKey', 'customization'],
    checkRepeatable: refuseKeys,
    start(options) {
      const encodedKey = root.encodeString(readFormatted('kmacKey', options.kmacKey));
      const paddedKey = zeroingAfter(encodedKey, () => root.bytepad(encodedKey, cshake.params.rate));
      const customization = readOptional('Customization', options.customization);
      const start = cshake.sponge({ functionName: 'KMAC', customization });
      const keyed = zeroingAfter(paddedKey, () => root.absorb(start, paddedKey));
      return stateOf(keyed, kmacDigest);
    },
  };
}

function kmacDigest(sponge: root.Absorbing, length: number): Uint8Array {
  const withLength = root.absorb(sponge, root.rightEncode(8 * length));
  const mac = root.digest(withLength, length);
  root.wipe(withLength);
  return mac;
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
  ['KMAC128', kmacVariant(root.cshake128)],
  ['KMAC256', kmacVariant(root.cshake256)],
]);
