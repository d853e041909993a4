/**
 * Hashes records, lists and other plain data, in deterministic CBOR (RFC 8949, section 4.2.1). Two values have the same bytes
 * exactly when they are the same data. A value that could collide with another throws `ERR_SPONGE_INPUT`, with the path to it.
 *
 * @module keccak-sponge/structured
 */
import { wrongType } from '../core/bytes/errors';
import { refuseExtraArguments, refuseExtraValues } from '../core/bytes/options';
import { zero } from '../core/bytes/secrets';
import { checkDigestLength } from '../core/sponge/digest';
import { unframed } from '../core/sponge/operations';
import { unwrap } from '../core/sponge/value';
import { type Absorbing, type Bytes, digestMany, encodeString, wipe } from '../index';
import { absorberFor, encode, USE_AN_ARRAY, withEncoder } from './calls';
import { FIRST_CAPACITY } from './cbor';
import type { Encoder } from './encoder';
import type { Encodable, Value } from './value';

export type { Encodable, Value };

// A batch is hashed whenever it has this many bytes, so the encoder's buffer seldom grows.
const BATCH_SIZE = FIRST_CAPACITY / 2;

/**
 * The bytes of a value. They mark their own end, so values in a row cannot run together.
 *
 * @example
 * toHex(encodeValue({ to: 'bob', amount: 10n })); // 'a262746f63626f6266616d6f756e740a'
 */
export function encodeValue<T>(value: Encodable<T>): Bytes {
  refuseExtraValues('encodeValue', arguments, 1, USE_AN_ARRAY);
  return encode('encodeValue', value);
}

/**
 * `absorb(s, encodeValue(value))`, or on TupleHash, `absorbItem` of those bytes.
 *
 * @example
 * const orders = cshake128.sponge({ customization: 'orders v1' });
 * const id = digest(absorbValue(orders, { to: 'bob', amount: 10n, at: new Date(0) }), 32);
 */
export function absorbValue<T>(s: Absorbing, value: Encodable<T>): Absorbing {
  refuseExtraValues('absorbValue', arguments, 2, USE_AN_ARRAY);
  const absorb = absorberFor(s);
  return withEncoder('absorbValue', (encoder) => {
    encoder.write('value', value);
    return absorb(s, encoder.bytes.subarray(0, encoder.length));
  });
}

/**
 * `digest(absorbValue(s, value), length)` for each value, several at a time.
 *
 * @example
 * const ids = digestValues(cshake128.sponge({ customization: 'orders v1' }), orders, 32);
 */
export function digestValues<T>(s: Absorbing, values: readonly Encodable<T>[], length?: number): Bytes[] {
  const caller = 'digestValues';
  refuseExtraArguments(caller, arguments, 3);
  const { params, inputUnit } = unwrap(caller, s, 'absorbing');
  checkDigestLength(caller, params, length);
  if (!Array.isArray(values)) throw wrongType(caller, 'values', 'an array', values);
  const all = values.slice();
  const digestAll = inputUnit === 'items' ? digestItems : digestMany;
  return withEncoder(caller, (encoder) => {
    const digests: Bytes[] = [];
    while (digests.length < all.length) {
      for (const digest of digestAll(s, encodeBatch(encoder, all, digests.length), length))
        digests.push(digest);
      encoder.erase(0);
    }
    return digests;
  });
}

/** Encodes some of the values, from the index `first` on, and returns views of the encoder's buffer. */
function encodeBatch(encoder: Encoder, values: readonly unknown[], first: number): Uint8Array[] {
  const ends: number[] = [];
  for (let i = first; i < values.length && encoder.length < BATCH_SIZE; i++) {
    encoder.write(i, values[i]);
    ends.push(encoder.length);
  }
  return ends.map((end, i) => encoder.bytes.subarray(i === 0 ? 0 : ends[i - 1], end));
}

/** `digestMany` for TupleHash, with each encoding as one item. */
function digestItems(s: Absorbing, encodings: readonly Uint8Array[], length?: number): Bytes[] {
  const [bare, items] = [unframed('digestValues', s), encodings.map(encodeString)];
  try {
    return digestMany(bare, items, length);
  } finally {
    items.forEach(zero);
    wipe(bare);
  }
}
