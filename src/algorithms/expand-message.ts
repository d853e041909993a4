// expand_message_xof: RFC 9380, sections 5.3.2 and 5.3.3.
import { ByteArray, type Bytes, type Input, type Message } from '../bytes/input';
import { byteLengthOf } from '../bytes/utf8';
import { digestOf } from '../plan/run';
import { SHAKE } from './shake';
import { overShake } from './shells/composed';
import { MAX_DST, readDst } from './shells/options';
import type { Strength, Xof } from './types';

/** The options of {@link expandMessageXof}. */
export interface ExpandMessageOptions {
  /** The domain separation tag, which names this one use. It must not be empty. */
  readonly dst: Input;
  /** The suite's k, from 128 to the XOF's strength. It is needed, and only used, for a `dst` of over 255 bytes. */
  readonly securityBits?: number | undefined;
}

/** H(msg ‖ I2OSP(L, 2) ‖ DST ‖ I2OSP(|DST|, 1), L). A long DST becomes H("H2C-OVERSIZE-DST-" ‖ DST, ⌈2k / 8⌉). */
function expand(
  n: Strength,
  msg: Message,
  L: number,
  [dst, k]: readonly [Message, number | undefined],
): Bytes {
  const H = (length: number, ...pieces: Message[]): Bytes => digestOf(`shake${n}`, SHAKE(n), pieces, length);
  const DST = byteLengthOf(dst) > MAX_DST ? H(Math.ceil((k as number) / 4), 'H2C-OVERSIZE-DST-', dst) : dst;
  return H(L, msg, ByteArray.of(L >> 8, L), DST, ByteArray.of(byteLengthOf(DST)));
}

/**
 * The uniform bytes that hashing to a curve starts from (RFC 9380). `xof` is `shake128` or `shake256`. The length is
 * bound, and at most 65,535.
 *
 * @example
 * const uniform = expandMessageXof(shake256, message, 112, { dst: 'my-app-v1-hash-to-decaf448' });
 */
export const expandMessageXof: (
  xof: Xof,
  data: Input,
  length: number,
  options: ExpandMessageOptions,
) => Bytes = /* @__PURE__ */ overShake('expandMessageXof', 0xffff, readDst, expand);
