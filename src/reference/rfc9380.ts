// RFC 9380, sections 5.3.2 and 5.3.3. As in the RFC, `len_in_bytes` is in bytes and k is in bits.
import { ascii, type Bits, concat, fromBytes } from './bits';

/** The longest tag that is used as it is: its length must fit in one byte. */
export const MAX_DST_BYTES = 255;

/** x in n bytes, the most significant first. */
function I2OSP(x: number, n: number): Bits {
  return n === 0 ? [] : concat(I2OSP(Math.floor(x / 256), n - 1), fromBytes([x % 256]));
}

/** expand_message_xof(msg, DST, len_in_bytes) at the security level k, where H(M, d) gives d bits. */
export function expand_message_xof(
  H: (M: Bits, d: number) => Bits,
  k: number,
  msg: Bits,
  DST: Bits,
  len_in_bytes: number,
): Bits {
  const shortDST =
    DST.length > 8 * MAX_DST_BYTES
      ? H(concat(ascii('H2C-OVERSIZE-DST-'), DST), 8 * Math.ceil((2 * k) / 8))
      : DST;
  const DST_prime = concat(shortDST, I2OSP(shortDST.length / 8, 1));
  const msg_prime = concat(msg, I2OSP(len_in_bytes, 2), DST_prime);
  return H(msg_prime, 8 * len_in_bytes);
}
