// The checks of Merlin's arguments.
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import { spongeError, wrongType } from '../core/bytes/errors';
import { checkBytes, type CheckedInput, checkInput } from '../core/bytes/input';
import { checkEach } from '../core/bytes/lists';
import { checkInteger } from '../core/bytes/numbers';
import { readOptions } from '../core/bytes/options';
import { guardSizes, inputChanged } from '../core/bytes/sizes';
import { byteLengthOf, maxByteLengthOf } from '../core/bytes/utf8';

type Witness = readonly [label: CheckedInput, data: CheckedInput];

// A length is hashed in four bytes.
const MAX_MESSAGE = 0xffffffff;
const ENTROPY_SIZE = 32;

/** An input whose length Merlin can encode. */
export function checkMessage(caller: string, name: string, value: unknown): CheckedInput {
  const message = checkInput(caller, name, value);
  if (maxByteLengthOf(message) > MAX_MESSAGE)
    checkInteger(caller, `${name}'s length`, byteLengthOf(message), 0, MAX_MESSAGE);
  return message;
}

/** The eight bytes of an unsigned integer, low byte first. */
export function checkU64(caller: string, value: unknown): Bytes {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw wrongType(caller, 'value', 'a number or a bigint', value);
  }
  const x = typeof value === 'bigint' || Number.isSafeInteger(value) ? BigInt(value) : -1n;
  if (BigInt.asUintN(64, x) !== x) {
    // The value is a message, which no error shows.
    throw spongeError(
      'RANGE',
      caller,
      'value must be a safe integer or a bigint from 0 to 2^64 - 1, got another',
    );
  }
  return new ByteArray(8).map((_, i) => Number((x >> BigInt(8 * i)) & 0xffn));
}

/** The options of `rng`. */
export function checkRngOptions(options: unknown): { witnesses: Witness[]; entropy: Uint8Array } {
  const given = readOptions('rng', options, ['witnesses', 'entropy']);
  const witnesses = guardSizes('rng', [given.entropy], () => checkWitnesses('rng', given.witnesses));
  return { witnesses, entropy: checkEntropy('rng', given.entropy) };
}

/** An array of `[label, data]`. An element may be a getter, which must leave those before it as they are. */
function checkWitnesses(caller: string, witnesses: unknown): Witness[] {
  const lengths: (readonly [CheckedInput, number])[] = [];
  const noted = (message: CheckedInput): CheckedInput => (lengths.push([message, message.length]), message);
  const pairs = checkEach(caller, 'witnesses', witnesses, (pair, name) => {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw wrongType(caller, name, 'a [label, data] pair', pair);
    const label = noted(checkInput(caller, `${name}[0]`, pair[0]));
    return [label, noted(checkMessage(caller, `${name}[1]`, pair[1]))] as const;
  });
  if (lengths.some(([message, length]) => message.length !== length)) throw inputChanged(caller);
  return pairs;
}

/** Exactly 32 bytes. Text is refused, since that many characters of hex hold half as much. */
function checkEntropy(caller: string, entropy: unknown): Uint8Array {
  const bytes = checkBytes(caller, 'entropy', entropy);
  if (bytes.length === ENTROPY_SIZE) return bytes;
  throw spongeError('RANGE', caller, `entropy must have ${ENTROPY_SIZE} bytes, got ${bytes.length}`);
}
