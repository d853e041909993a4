/**
 * Stands in for `jssha/sha512`: SHA-384 and SHA-512.
 *
 * @module keccak-sponge/jssha/sha512
 */
import { sha384, sha512 } from '@noble/hashes/sha2.js';
import { JsShaBase } from './base';
import { nobleVariant } from './noble-variant';
import type { BinaryFormat, FixedOptions, TextOptions } from './types';

const VARIANTS = new Map([
  ['SHA-384', nobleVariant(sha384)],
  ['SHA-512', nobleVariant(sha512)],
]);

/** jssha's class, for SHA-384 and SHA-512 and their HMAC. */
export default class jsSHA extends JsShaBase {
  constructor(variant: 'SHA-384' | 'SHA-512', inputFormat: 'TEXT', options?: FixedOptions & TextOptions);
  constructor(variant: 'SHA-384' | 'SHA-512', inputFormat: BinaryFormat, options?: FixedOptions);
  constructor(variant: unknown, inputFormat: unknown, options?: unknown) {
    super(VARIANTS, variant, inputFormat, options);
  }
}
