/**
 * Stands in for `jssha/sha3`: SHA-3, SHAKE, cSHAKE and KMAC.
 *
 * @module keccak-sponge/jssha/sha3
 */
import { JsShaBase } from './base';
import { KECCAK_VARIANTS } from './keccak-variants';
import type {
  BinaryFormat,
  CshakeOptions,
  FixedOptions,
  KmacOptions,
  RoundsOptions,
  Sha3Name,
  TextOptions,
} from './types';

/** jssha's class, for the variants that are built on Keccak. */
export default class jsSHA extends JsShaBase {
  constructor(variant: Sha3Name, inputFormat: 'TEXT', options?: FixedOptions & TextOptions);
  constructor(variant: Sha3Name, inputFormat: BinaryFormat, options?: FixedOptions);
  constructor(variant: 'SHAKE128' | 'SHAKE256', inputFormat: 'TEXT', options?: RoundsOptions & TextOptions);
  constructor(variant: 'SHAKE128' | 'SHAKE256', inputFormat: BinaryFormat, options?: RoundsOptions);
  constructor(variant: 'CSHAKE128' | 'CSHAKE256', inputFormat: 'TEXT', options?: CshakeOptions & TextOptions);
  constructor(variant: 'CSHAKE128' | 'CSHAKE256', inputFormat: BinaryFormat, options?: CshakeOptions);
  constructor(variant: 'KMAC128' | 'KMAC256', inputFormat: 'TEXT', options: KmacOptions & TextOptions);
  constructor(variant: 'KMAC128' | 'KMAC256', inputFormat: BinaryFormat, options: KmacOptions);
  constructor(variant: unknown, inputFormat: unknown, options?: unknown) {
    super(KECCAK_VARIANTS, variant, inputFormat, options);
  }
}
