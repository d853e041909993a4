// The sponge construction and its padding: FIPS 202, sections 4 and 5.1.
import { type Bits, blocks, concat, concatAll, mod, trunc, xor, zeros } from './bits';
import { KeccakP } from './permutation';

/** Algorithm 9: the bits that bring a string of `m` bits to a multiple of `x`. */
export function pad101(x: number, m: number): Bits {
  return concat([1], zeros(mod(-m - 2, x)), [1]);
}

/** Algorithm 8: Sponge[Keccak-p[b, nr], pad10*1, r](N, d). Any domain suffix is already part of N. */
export function Sponge(b: number, nr: number, r: number, N: Bits, d: number): Bits {
  const P = concat(N, pad101(r, N.length));
  const c = b - r;
  let S = zeros(b);
  for (const block of blocks(P, r)) S = KeccakP(xor(S, concat(block, zeros(c))), nr);

  const Z = [trunc(r, S)];
  while (r * Z.length < d) {
    S = KeccakP(S, nr);
    Z.push(trunc(r, S));
  }
  return trunc(d, concatAll(Z));
}

/** The suffix that a byte stands for: its bits below the highest 1, which is the padding's first bit. */
export function suffixBits(byte: number): Bits {
  return byte <= 1 ? [] : concat([byte % 2], suffixBits(byte >> 1));
}
