// expand_message_xof: RFC 9380, sections 5.3.2 and 5.3.3.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { wrongType } from '../bytes/errors';
import { type CheckedInput, checkInput, checkNotEmpty, type Input } from '../bytes/input';
import { checkInteger } from '../bytes/numbers';
import { readOptions, refuseExtraOptions } from '../bytes/options';
import { byteLengthOf } from '../bytes/utf8';
import type { Strength } from './define';
import { SHAKE, shake128, shake256, type Xof } from './fips202';

/** The options of {@link expandMessageXof}. */
export interface ExpandMessageOptions {
  /** The domain separation tag, which names this one use. It must not be empty. */
  readonly dst: Input;
  /** The suite's k, from 128 to the XOF's strength. It is needed, and only used, for a `dst` of over 255 bytes. */
  readonly securityBits?: number | undefined;
}

// The length of a DST is encoded in one byte.
const MAX_DST = 255;

/** H(msg ‖ I2OSP(L, 2) ‖ DST ‖ I2OSP(|DST|, 1), L). A long DST becomes H("H2C-OVERSIZE-DST-" ‖ DST, ⌈2k / 8⌉). */
function expand(strength: Strength, msg: CheckedInput, dst: CheckedInput, L: number, k: number): Bytes {
  const H = (length: number, ...pieces: CheckedInput[]): Bytes =>
    SHAKE(strength).digest(`shake${strength}`, pieces, length);
  const DST = byteLengthOf(dst) > MAX_DST ? H(Math.ceil((2 * k) / 8), 'H2C-OVERSIZE-DST-', dst) : dst;
  return H(L, msg, ByteArray.of(L >> 8, L), DST, ByteArray.of(byteLengthOf(DST)));
}

/**
 * The uniform bytes that hashing to a curve starts from (RFC 9380). `xof` is `shake128` or `shake256`. The length is
 * hashed too, and is at most 65,535.
 *
 * @example
 * const uniform = expandMessageXof(shake256, message, 112, { dst: 'my-app-v1-hash-to-decaf448' });
 */
export function expandMessageXof(
  xof: Xof,
  data: Input,
  length: number,
  options: ExpandMessageOptions,
): Bytes {
  const caller = 'expandMessageXof';
  refuseExtraOptions(caller, arguments, 4);
  if (xof !== shake128 && xof !== shake256) throw wrongType(caller, 'xof', 'shake128 or shake256', xof);
  const strength = xof === shake128 ? 128 : 256;
  const msg = checkInput(caller, 'data', data);
  const L = checkInteger(caller, 'length', length, 0, 0xffff);
  const { dst, securityBits } = readOptions(caller, options, ['dst', 'securityBits'], [msg]);
  const tag = checkNotEmpty(caller, 'dst', dst);
  if (securityBits === undefined && byteLengthOf(tag) > MAX_DST) {
    throw wrongType(caller, 'securityBits', `a number for a dst of over ${MAX_DST} bytes`, securityBits);
  }
  return expand(
    strength,
    msg,
    tag,
    L,
    securityBits === undefined ? strength : checkInteger(caller, 'securityBits', securityBits, 128, strength),
  );
}
