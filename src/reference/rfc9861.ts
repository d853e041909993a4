// RFC 9861. The RFC counts in bytes; here L is in bits, like every other length in the model.
import { type Bits, blocks, concat, concatAll, fromBytes } from './bits';
import type { Strength } from './fips202';
import { Sponge, suffixBits } from './sponge';

const CHUNK_BITS = 8 * 8192;

/** TurboSHAKE128(M, D, L) and TurboSHAKE256(M, D, L): a sponge of 12 rounds. */
export function TurboSHAKE(strength: Strength, M: Bits, D: number, L: number): Bits {
  return Sponge(1600, 12, 1600 - 2 * strength, concat(M, suffixBits(D)), L);
}

/** The digits of x in base 256, then their count. Unlike in `right_encode`, zero has no digit. */
export function length_encode(x: number): Bits {
  const digits: number[] = [];
  for (let rest = x; rest > 0; rest = Math.floor(rest / 256)) digits.unshift(rest % 256);
  return fromBytes([...digits, digits.length]);
}

/** KT128(M, C, L) and KT256(M, C, L). The RFC defines them on whole bytes alone. */
export function KT(strength: Strength, M: Bits, C: Bits, L: number): Bits {
  const S = concat(M, C, length_encode(C.length / 8));
  if (S.length <= CHUNK_BITS) return TurboSHAKE(strength, S, 0x07, L);

  const [first, ...others] = blocks(S, CHUNK_BITS);
  const CVs = others.map((chunk) => TurboSHAKE(strength, chunk, 0x0b, 2 * strength));
  const finalNode = concat(
    first,
    fromBytes([0x03, 0, 0, 0, 0, 0, 0, 0]),
    concatAll(CVs),
    length_encode(CVs.length),
    fromBytes([0xff, 0xff]),
  );
  return TurboSHAKE(strength, finalNode, 0x06, L);
}

/** Section 4: HopMAC128 and HopMAC256. The outer call has the key as its message. */
export function HopMAC(strength: Strength, Key: Bits, M: Bits, C: Bits, L: number): Bits {
  return KT(strength, Key, KT(strength, M, C, 2 * strength), L);
}
