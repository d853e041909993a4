// pad10*1 (FIPS 202, section 5.1), for custom sponges. A kernel pads all the others: see `runJob` in backend/js/kernel.ts.
import { ByteArray } from '../bytes/arrays';
import { checkInteger, MAX_OUTPUT } from '../bytes/numbers';
import { refuseExtraOptions } from '../bytes/options';

/** Gives the bytes that end the input, up to the end of a block, when `used` bytes of the last block are filled. */
export type Padding = (used: number, rate: number) => Uint8Array;

// Two custom sponges are equal only if they have the very same padding function, so each suffix has one.
const paddings: Padding[] = [];

/**
 * The padding of FIPS 202, pad10*1, after domain bits.
 *
 * @param suffix - The domain bits with the first padding bit above them, from 0x01, the default, to 0x7f.
 */
export function pad101(suffix?: number): Padding {
  refuseExtraOptions('pad101', arguments, 1);
  const first = checkSuffix('pad101', suffix);
  return (paddings[first] ??= (used, rate) => {
    checkInteger('pad101', 'rate', rate, 1, MAX_OUTPUT);
    const bytes = new ByteArray(rate - checkInteger('pad101', 'used', used, 0, rate - 1));
    bytes[0] = first;
    bytes[bytes.length - 1] |= 0x80;
    return bytes;
  });
}

/** Checks a `suffix` argument, which defaults to no domain bits. */
export function checkSuffix(caller: string, suffix: unknown = 0x01, name = 'suffix'): number {
  return checkInteger(caller, name, suffix, 0x01, 0x7f);
}
