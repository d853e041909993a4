// HMAC: FIPS 198-1, section 4.
import { type Bits, concat, fromBytes, xor, zeros } from './bits';

/** HMAC(K, text) on the hash H, whose block is B bytes. A sponge's block is its rate. */
export function HMAC(H: (M: Bits) => Bits, B: number, K: Bits, text: Bits): Bits {
  const shortKey = K.length > 8 * B ? H(K) : K;
  const K0 = concat(shortKey, zeros(8 * B - shortKey.length));
  const ipad = fromBytes(new Uint8Array(B).fill(0x36));
  const opad = fromBytes(new Uint8Array(B).fill(0x5c));
  return H(concat(xor(K0, opad), H(concat(xor(K0, ipad), text))));
}
