// What the functions of /structured share with the step of /fp.
import { spongeError } from '../core/bytes/errors';
import { recover } from '../core/bytes/recovery';
import { unwrap } from '../core/sponge/value';
import { absorb, type Absorbing, absorbItem, type Bytes } from '../index';
import { FIRST_CAPACITY } from './cbor';
import { Encoder } from './encoder';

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

/**
 * Refuses arguments after the first `arity`, since any of them could be a value that the caller meant to hash. It allows just
 * the index and the list that `map` and `reduce` pass.
 */
export function refuseExtraValues(caller: string, args: ArrayLike<unknown>, arity: number): void {
  recover();
  if (args.length <= arity) return;
  const [value, index, list] = [args[arity - 1], args[arity], args[arity + 1] as unknown[] | undefined];
  if (args.length === arity + 2 && typeof index === 'number' && Object.is(list?.[index], value)) return;
  throw spongeError('OPTION', caller, 'takes one value, got more: put them in an array');
}
