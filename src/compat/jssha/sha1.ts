/**
 * Stands in for `jssha/sha1`: SHA-1.
 *
 * @module keccak-sponge/jssha/sha1
 */
import { sha1 } from '@noble/hashes/legacy.js';
import { JsShaBase } from './base';
import { nobleVariant } from './noble-variant';
import type { BinaryFormat, FixedOptions, TextOptions } from './types';

const VARIANTS = new Map([['SHA-1', nobleVariant(sha1)]]);

/** jssha's class, for SHA-1 and its HMAC. */
export default class jsSHA extends JsShaBase {
  constructor(variant: 'SHA-1', inputFormat: 'TEXT', options?: FixedOptions & TextOptions);
  constructor(variant: 'SHA-1', inputFormat: BinaryFormat, options?: FixedOptions);
  constructor(variant: unknown, inputFormat: unknown, options?: unknown) {
    super(VARIANTS, variant, inputFormat, options);
  }
}
