// What the functions of /structured share with the step of /fp.
import { unwrap } from '../core/sponge/value';
import { absorb, type Absorbing, absorbItem, type Bytes } from '../index';
import { FIRST_CAPACITY } from './cbor';
import { Encoder } from './encoder';

/** The advice to a caller who passes several values. */
export const USE_AN_ARRAY = ': put the values in one array';

// Making a buffer takes longer than encoding a record, so calls pass one encoder on. A call takes it away until it is
// zero again. So a getter that hashes gets another, and a call that is cut off leaves nothing here.
let spare: Encoder | undefined;

/** Returns `use(encoder)`, and then zeroes what that wrote. */
export function withEncoder<T>(caller: string, use: (encoder: Encoder) => T): T {
  const encoder = spare ?? new Encoder();
  spare = undefined;
  encoder.caller = caller;
  let result: T;
  try {
    result = use(encoder);
  } finally {
    encoder.erase(0);
  }
  if (encoder.bytes.length === FIRST_CAPACITY) spare = encoder;
  return result;
}

/** The bytes of a value, in a new array. */
export function encode(caller: string, value: unknown): Bytes {
  return withEncoder(caller, (encoder) => {
    encoder.write('value', value);
    return encoder.bytes.slice(0, encoder.length);
  });
}

/** The function by which `s` takes an encoding. TupleHash takes only items. */
export function absorberFor(s: Absorbing): typeof absorb {
  return unwrap('absorbValue', s, 'absorbing').inputUnit === 'items' ? absorbItem : absorb;
}
