/**
 * Stands in for `jssha/sha256`: SHA-224 and SHA-256.
 *
 * @module keccak-sponge/jssha/sha256
 */
import { sha224, sha256 } from '@noble/hashes/sha2.js';
import { JsShaBase } from './base';
import { nobleVariant } from './noble-variant';
import type { BinaryFormat, FixedOptions, TextOptions } from './types';

const VARIANTS = new Map([
  ['SHA-224', nobleVariant(sha224)],
  ['SHA-256', nobleVariant(sha256)],
]);

/** jssha's class, for SHA-224 and SHA-256 and their HMAC. */
export default class jsSHA extends JsShaBase {
  constructor(variant: 'SHA-224' | 'SHA-256', inputFormat: 'TEXT', options?: FixedOptions & TextOptions);
  constructor(variant: 'SHA-224' | 'SHA-256', inputFormat: BinaryFormat, options?: FixedOptions);
  constructor(variant: unknown, inputFormat: unknown, options?: unknown) {
    super(VARIANTS, variant, inputFormat, options);
  }
}
