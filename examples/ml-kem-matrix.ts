// ML-KEM's public matrix (FIPS 203, SampleNTT): each entry is drawn by rejection from a SHAKE128 stream of
// its own. The streams advance as one batch, which the SIMD kernel runs several at a time.
import { absorb, absorbMany, padMany, shake128, squeezeMany } from 'keccak-sponge';

const Q = 3329;
const COEFFICIENTS = 256;

/** The 12-bit numbers in `bytes` that are below Q. */
function accepted(bytes: Uint8Array): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < bytes.length; i += 3) {
    numbers.push(bytes[i] | ((bytes[i + 1] & 15) << 8), (bytes[i + 1] >> 4) | (bytes[i + 2] << 4));
  }
  return numbers.filter((number) => number < Q);
}

/** The k × k matrix of the 32-byte seed `rho`, row by row: entry (i, j) is at `k * i + j`. */
export function sampleMatrix(rho: Uint8Array, k: number): number[][] {
  const seeded = absorb(shake128.sponge(), rho);
  const indexes = Array.from({ length: k * k }, (_, at) => Uint8Array.of(at % k, Math.floor(at / k)));
  let streams = padMany(
    absorbMany(
      indexes.map(() => seeded),
      indexes,
    ),
  );

  const entries = indexes.map((): number[] => []);
  while (entries.some((entry) => entry.length < COEFFICIENTS)) {
    const [rest, blocks] = squeezeMany(streams, shake128.params.rate);
    blocks.forEach((block, at) => entries[at].push(...accepted(block)));
    streams = rest;
  }
  return entries.map((entry) => entry.slice(0, COEFFICIENTS));
}

const K = 3; // ML-KEM-768
sampleMatrix(new Uint8Array(32), K).forEach((entry, at) => {
  console.log(`A[${Math.floor(at / K)}][${at % K}] = ${entry.slice(0, 6).join(' ')} …`);
});
