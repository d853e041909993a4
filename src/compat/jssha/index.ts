/**
 * Stands in for `jssha`: SHA-1, SHA-2, SHA-3, SHAKE, cSHAKE, KMAC and HMAC.
 *
 * @module keccak-sponge/jssha
 */
import { sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { JsShaBase } from './base';
import { KECCAK_VARIANTS } from './keccak-variants';
import { nobleVariant } from './noble-variant';
import type {
  BinaryFormat,
  CshakeOptions,
  FixedOptions,
  KmacOptions,
  RoundsOptions,
  Sha3Name,
  TextOptions,
} from './types';

type FixedName = 'SHA-1' | 'SHA-224' | 'SHA-256' | 'SHA-384' | 'SHA-512' | Sha3Name;

const VARIANTS = new Map([
  ['SHA-1', nobleVariant(sha1)],
  ['SHA-224', nobleVariant(sha224)],
  ['SHA-256', nobleVariant(sha256)],
  ['SHA-384', nobleVariant(sha384)],
  ['SHA-512', nobleVariant(sha512)],
  ...KECCAK_VARIANTS,
]);

/**
 * jssha's class, for every variant.
 *
 * @example
 * new jsSHA('SHA3-256', 'TEXT').update('abc').getHash('HEX');
 */
export default class jsSHA extends JsShaBase {
  constructor(variant: FixedName, inputFormat: 'TEXT', options?: FixedOptions & TextOptions);
  constructor(variant: FixedName, inputFormat: BinaryFormat, options?: FixedOptions);
  constructor(variant: 'SHAKE128' | 'SHAKE256', inputFormat: 'TEXT', options?: RoundsOptions & TextOptions);
  constructor(variant: 'SHAKE128' | 'SHAKE256', inputFormat: BinaryFormat, options?: RoundsOptions);
  constructor(variant: 'CSHAKE128' | 'CSHAKE256', inputFormat: 'TEXT', options?: CshakeOptions & TextOptions);
  constructor(variant: 'CSHAKE128' | 'CSHAKE256', inputFormat: BinaryFormat, options?: CshakeOptions);
  constructor(variant: 'KMAC128' | 'KMAC256', inputFormat: 'TEXT', options: KmacOptions & TextOptions);
  constructor(variant: 'KMAC128' | 'KMAC256', inputFormat: BinaryFormat, options: KmacOptions);
  constructor(variant: unknown, inputFormat: unknown, options?: unknown) {
    super(VARIANTS, variant, inputFormat, options);
  }
}
